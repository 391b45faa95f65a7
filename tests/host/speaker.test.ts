// Which voices the speaker starts, and when, on a fake Web Audio that records its calls. e2e/running/sound.spec.ts listens to the real one.

import { describe, expect, test } from "bun:test";
import { Audition } from "../../src/host/sound/audition.ts";
import { Speaker } from "../../src/host/sound/speaker.ts";
import { FakeTimers } from "../studio/fake-timers.ts";

function setUp(state = "running", options = {}) {
  const timers = new FakeTimers();
  const sources = [];
  const isBlocked = state !== "running";
  const param = (values = []) => ({
    setValueAtTime: (...event) => values.push(event),
    linearRampToValueAtTime() {},
    setTargetAtTime() {},
  });
  const node = (more) => ({ connect: (next) => next, addEventListener() {}, ...more });
  const context = Object.assign(new EventTarget(), {
    state,
    currentTime: 0,
    sampleRate: 48_000,
    timesOpened: 0,
    resume: async () => isBlocked || become("running"),
    suspend: async () => become("suspended"),
    createGain: () => node({ context, gain: param() }),
    createWaveShaper: node,
    createOscillator() {
      const source = { from: 0, to: Infinity, notes: [] };
      sources.push(source);
      return node({
        frequency: param(source.notes),
        start: (time) => (source.from = time),
        stop: (time) => (source.to = time),
      });
    },
  });
  const page = Object.assign(new EventTarget(), {
    AudioContext: function () {
      context.timesOpened++;
      return context;
    },
    document: Object.assign(new EventTarget(), { hidden: false }),
    performance: { now: () => timers.now },
    setTimeout: (callback, ms) => timers.after(ms, callback),
  });
  function become(next) {
    context.state = next;
    context.dispatchEvent(new Event("statechange"));
  }
  const heardAt = (time) => sources.filter(({ from, to }) => from <= time && time < to);
  return {
    speaker: new Speaker(page, options),
    page,
    context,
    sources,
    /** The first pitch of each voice that is heard now. */
    heard: () => heardAt(context.currentTime).map(({ notes }) => notes[0]?.[0]),
    mostAtOnce: () => Math.max(...sources.map(({ from }) => heardAt(from).length)),
    wait: (ms) => {
      for (let passed = 0; passed < ms; passed += 10) {
        if (context.state === "running") context.currentTime += 0.01;
        timers.advance(10);
      }
    },
    press: () => page.dispatchEvent(new Event("keydown")),
    become,
    setHidden: (hidden) =>
      Object.assign(page.document, { hidden }).dispatchEvent(new Event("visibilitychange")),
  };
}

const tone = (hz, ms = 1000, count = 1) => ({
  notes: Array(count).fill({ hz, ms, endHz: hz }),
  wave: "sine",
  volume: 1,
});

describe("voices", () => {
  test("a flood gets 16, which are free again when their sounds end", () => {
    const { speaker, sources, wait } = setUp();
    for (const total of [16, 32]) {
      for (let count = 0; count < 10_000; count++) speaker.playSound([tone(440, 100)]);
      expect(sources).toHaveLength(total);
      wait(200);
    }
  });

  test("there are never more than 16, counting those that fade out", () => {
    const { speaker, wait, mostAtOnce } = setUp();
    for (let round = 0; round < 40; round++) {
      for (let count = 0; count < 20; count++) speaker.playSound([tone(440)]);
      speaker.playMusic(Array(round % 20).fill(tone(220)));
      if (round % 7 === 0) speaker.silence();
      wait((round % 4) * 30);
    }
    expect(mostAtOnce()).toBe(16);
  });

  test("the tracks of one sound start together, on as many voices as are free", () => {
    const { speaker, sources } = setUp();
    speaker.playSound(Array(10).fill(tone(220)));
    speaker.playSound(Array(10).fill(tone(330)));
    expect(sources.map(({ from }) => from)).toEqual(Array(16).fill(0.02));
  });

  test("a million notes are given a few at a time, and none is missed", () => {
    const { speaker, sources, wait } = setUp();
    speaker.playSound([tone(440, 5, 1_000_000)]);
    expect(sources[0].notes.length).toBeLessThan(100);
    wait(3000);
    const times = sources[0].notes.map(([, time]) => time);
    expect(times.length).toBeWithin(600, 850);
    expect(times.at(-1) - times[0]).toBeCloseTo((times.length - 1) * 0.005, 4);
  });

  test("numbers too large for Web Audio are brought within its range", () => {
    const { speaker, sources } = setUp();
    speaker.playSound([tone(1e308, 1e308)]);
    expect(sources[0].notes[0][0]).toBe(24_000);
    expect(sources[0].to).toBeLessThan(1e6);
  });
});

describe("music", () => {
  test("loops in time, is not restarted by the same tracks, and stops without the other sounds", () => {
    const { speaker, sources, wait, heard } = setUp();
    const tracks = [tone(220, 250), tone(330, 500)];
    for (let frame = 0; frame < 100; frame++) {
      speaker.playMusic(tracks);
      wait(20);
    }
    expect(sources).toHaveLength(2);
    expect(sources[0].notes[8][1]).toBeCloseTo(sources[1].notes[4][1], 6);
    speaker.playSound([tone(440)]);
    speaker.playMusic(null);
    wait(50);
    expect(heard()).toEqual([440]);
  });

  test("carries on when an edited program asks for an equal tune", () => {
    const { speaker, sources, wait } = setUp();
    for (let run = 0; run < 3; run++) {
      speaker.playMusic([tone(220)]);
      wait(200);
    }
    expect(sources).toHaveLength(1);
  });

  test("takes the voices of the oldest sounds", () => {
    const { speaker, wait, heard } = setUp();
    for (let hz = 1; hz <= 16; hz++) speaker.playSound([tone(hz)]);
    speaker.playMusic([tone(220), tone(330)]);
    wait(100);
    expect([heard()[0], ...heard().slice(-2)]).toEqual([3, 220, 330]);
  });

  test("that changes in every call starts few voices, and ends up as the last", () => {
    const { speaker, sources, wait, heard } = setUp();
    for (let hz = 1; hz <= 10_000; hz++) speaker.playMusic([tone(hz)]);
    wait(200);
    expect([sources.length, heard()]).toEqual([2, [10_000]]);
  });

  test("of no notes, or of notes with no length, plays nothing and does not hang", () => {
    const { speaker, sources, wait } = setUp();
    speaker.playMusic([tone(1, 1, 0), tone(440, 0), tone(440, 1e-9)]);
    wait(200);
    expect(sources.flatMap(({ notes }) => notes)).toEqual([]);
  });
});

describe("silence and muting", () => {
  test("silence ends sounds and music, and the same tracks can then start again", () => {
    const { speaker, wait, heard } = setUp();
    const tracks = [tone(220)];
    speaker.playMusic(tracks);
    speaker.playSound([tone(440)]);
    speaker.silence();
    wait(200);
    expect(heard()).toEqual([]);
    speaker.playMusic(tracks);
    wait(200);
    expect(heard()).toEqual([220]);
  });

  test("muting drops the sounds, and only the music comes back", () => {
    const { speaker, wait, heard } = setUp();
    speaker.playMusic([tone(220)]);
    speaker.playSound([tone(440)]);
    speaker.setMuted(true);
    speaker.playSound([tone(550)]);
    wait(100);
    expect(heard()).toEqual([]);
    speaker.setMuted(false);
    wait(100);
    expect(heard()).toEqual([220]);
  });

  test("the device stays closed until something is to be heard", () => {
    const { speaker, context, press } = setUp();
    press();
    speaker.silence();
    speaker.playMusic(null);
    speaker.setMuted(true);
    speaker.playSound([tone(440)]);
    expect(context.timesOpened).toBe(0);
    speaker.setMuted(false);
    speaker.playSound([tone(440)]);
    expect(context.timesOpened).toBe(1);
  });

  test("a browser with no Web Audio is just silent", () => {
    const { speaker, page } = setUp();
    page.AudioContext = undefined;
    expect(() => speaker.playSound([tone(440)])).not.toThrow();
    expect(() => speaker.playMusic([tone(220)])).not.toThrow();
  });
});

describe("while the page is hidden", () => {
  test("music and sounds pause, and carry on where they were", () => {
    const { speaker, context, sources, wait, heard, setHidden } = setUp();
    speaker.playMusic([tone(220)]);
    speaker.playSound([tone(440)]);
    wait(300);
    setHidden(true);
    wait(5000);
    expect(context.currentTime).toBeWithin(0.3, 0.4);
    setHidden(false);
    wait(200);
    expect([context.state, sources.length, heard()]).toEqual(["running", 2, [220, 440]]);
  });

  test("new sounds are dropped, and new music waits", () => {
    const { speaker, sources, wait, heard, setHidden } = setUp();
    setHidden(true);
    speaker.playSound([tone(440)]);
    speaker.playMusic([tone(220)]);
    wait(200);
    expect(sources).toEqual([]);
    setHidden(false);
    wait(100);
    expect(heard()).toEqual([220]);
  });

  test("for only a moment, the device is not suspended afterwards", () => {
    const { speaker, context, wait, setHidden } = setUp();
    speaker.playMusic([tone(220)]);
    setHidden(true);
    setHidden(false);
    wait(200);
    expect(context.state).toBe("running");
  });
});

describe("while the device is not running", () => {
  test.each([10, 5000])("sounds from %d ms before the first key are dropped, and the music starts", (ms) => {
    const { speaker, wait, heard, press, become } = setUp("suspended");
    speaker.playMusic([tone(220)]);
    speaker.playSound([tone(440)]);
    wait(ms);
    press();
    speaker.playSound([tone(550)]);
    become("running");
    wait(100);
    expect(heard()).toEqual([220, 550]);
  });

  test.each([
    [100, [440]],
    [2000, []],
  ])("a device that starts by itself after %d ms plays %j", (ms, expected) => {
    const { speaker, wait, heard, become } = setUp("suspended");
    speaker.playSound([tone(440)]);
    wait(ms);
    become("running");
    wait(100);
    expect(heard()).toEqual(expected);
  });

  test("a gesture can open it, and a tap's sound outlasts the finger's lifting", () => {
    const { speaker, page, context, wait, heard, become } = setUp("suspended", { opensOnGesture: true });
    page.dispatchEvent(new Event("pointerdown"));
    expect(context.timesOpened).toBe(1);
    speaker.playSound([tone(440)]);
    wait(80);
    page.dispatchEvent(new Event("pointerup"));
    become("running");
    wait(100);
    expect(heard()).toEqual([440]);
  });

  test("silence drops what waits for it", () => {
    const { speaker, sources, become } = setUp("suspended");
    speaker.playSound([tone(440)]);
    speaker.playMusic([tone(220)]);
    speaker.silence();
    become("running");
    expect(sources).toEqual([]);
  });

  test("after an interruption only the music comes back", () => {
    const { speaker, wait, heard, become } = setUp();
    speaker.playMusic([tone(220)]);
    speaker.playSound([tone(440)]);
    become("interrupted");
    wait(2000);
    become("running");
    wait(200);
    expect(heard()).toEqual([220]);
  });
});

describe("an audition", () => {
  function setUpAudition(state = "running") {
    const parts = setUp(state);
    return { ...parts, audition: new Audition(parts.page, parts.speaker) };
  }
  const scale = (...pitches) => ({ ...tone(0), notes: pitches.map((hz) => ({ hz, endHz: hz, ms: 500 })) });

  test("brings a changed track in mid-note and in time, and leaves the others playing", () => {
    const { audition, sources, wait, heard } = setUpAudition();
    const bass = scale(100, 110);
    audition.loop([bass, scale(200, 210)], 0);
    wait(1700);
    audition.follow([bass, scale(300, 310)]);
    wait(200);
    expect([sources.length, heard()]).toEqual([3, [100, 310]]);
    expect(sources[2].notes[1]).toEqual([300, expect.closeTo(sources[0].from + 2)]);
    expect(audition.position).toBeCloseTo(1.9, 1);
  });

  test("silences the game's music while it loops, and outlasts the game", () => {
    const { audition, speaker, wait, heard } = setUpAudition();
    speaker.playMusic([tone(440)]);
    audition.loop([tone(100)], 0);
    wait(100);
    expect(heard()).toEqual([100]);
    speaker.silence();
    speaker.playMusic([tone(550)]);
    wait(100);
    expect(heard()).toEqual([100]);
    audition.stop();
    wait(100);
    expect(heard()).toEqual([550]);
  });

  test("keeps time in silence while the studio is muted", () => {
    const { audition, context, wait, heard } = setUpAudition();
    audition.setMuted(true);
    audition.play([tone(440)]);
    audition.loop([scale(100, 110)], 0);
    wait(600);
    expect(context.timesOpened).toBe(0);
    audition.setMuted(false);
    wait(100);
    expect(heard()).toEqual([110]);
  });

  test("drops a note that was let go before the device started", () => {
    const { audition, become, sources } = setUpAudition("suspended");
    audition.play([tone(100, 8000)]);
    audition.play([]);
    become("running");
    expect(sources).toEqual([]);
  });

  test("cuts a note off for the next", () => {
    const { audition, wait, heard } = setUpAudition();
    for (const hz of [100, 200]) {
      audition.play([tone(hz)]);
      wait(100);
    }
    expect(heard()).toEqual([200]);
  });
});
