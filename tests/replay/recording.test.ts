import { expect, test } from "bun:test";
import { NO_INPUT } from "../../src/host/host.ts";
import { rounded } from "../../src/replay/frame-inputs.ts";
import { readRecording, writeRecording } from "../../src/replay/recording-file.ts";
import { Recording } from "../../src/replay/recording.ts";
import { seededRandom } from "../../src/runtime/random.ts";
import { holding, key, openSession, WALKER } from "./open-session.ts";

const GAME = `(print (time/now) (fs/read-text "a.txt")) ${WALKER}`;

function saved() {
  const { host, recording, play, ask } = openSession(GAME, { files: { "a.txt": "</script> 🌱" } });
  play(3, holding("ArrowRight"));
  ask("(ref/set x 50)");
  play(3);
  return { host, text: writeRecording({ program: "/workspace/main.tw", recording }) };
}

function replay(source, text) {
  const { recording } = readRecording(text);
  const game = openSession(source, { recording, target: recording.length });
  game.play(0);
  return game;
}

test("a saved recording plays the same where none of its files are, and saves the same again", () => {
  const { host, text } = saved();
  const again = replay(GAME, text);
  expect([again.host.output, again.host.hud, again.events]).toEqual([host.output, "50", []]);
  expect(writeRecording({ program: "/workspace/main.tw", recording: again.recording })).toBe(text);
});

test("other code is told the first frame whose hud differs, once", () => {
  const changed = GAME.replace("(+ x speed)", "(+ x (if (= x 2) 5 1))");
  expect(replay(changed, saved().text).events).toEqual(["other hud in 2"]);
});

test("what is not a whole recording of this version gets a reason", () => {
  const { text } = saved();
  const problemWith = (changes) => readRecording(JSON.stringify({ ...JSON.parse(text), ...changes })).problem;
  expect(readRecording(text.slice(0, -20)).problem).toBe("it is cut off or damaged");
  for (const other of ["", "null", "[]", "(print 1)", '{"a":1}'])
    expect(readRecording(other).problem).toBe("it is not a Twig recording");
  expect(problemWith({ version: 2 })).toContain("from a newer Twig");
  expect(problemWith({ frames: [] })).toBe("it has no frames");
  expect(problemWith({ frames: [[1e300, 0, 0, 0, 0]] })).toBe("it is damaged, in frame 0");
  expect(problemWith({ controls: [] })).toBe("it is damaged, in frame 0");
  expect(problemWith({ frames: [[0, "0", 0, 0, 0]] })).toBe('it is damaged, in its field "frames"');
  for (const field of Object.keys(JSON.parse(text)).slice(1))
    for (const value of [undefined, null, [null], {}])
      expect(problemWith({ [field]: value })).toContain(field);
});

test("an hour of busy play at 60 Hz fits, in memory and saved, in 20 MB", () => {
  const recording = new Recording(1);
  const random = seededRandom(1);
  const someKeys = (chance) => ["ArrowLeft", "ArrowRight", "z", "x"].filter(() => random() < chance).map(key);
  for (let frame = 0; !recording.isFull; frame++) {
    const input = {
      ...NO_INPUT,
      keysDown: someKeys(0.5),
      keysPressed: someKeys(0.1),
      mouseX: random() * 4096,
      mouseY: random() * 4096,
    };
    recording.addFrame(rounded({ t: frame * 16.6667, now: frame * 16.6667 + random(), input }));
    recording.agreesOnHud(frame, Math.floor(random() * 2 ** 32));
  }
  expect(recording.length).toBeGreaterThan(60 * 60 * 60);
  expect(recording.rows.byteLength).toBeLessThan(20_000_000);
  expect(writeRecording({ program: "/workspace/main.tw", recording }).length).toBeLessThan(20_000_000);
}, 60_000);
