import { expect, test } from "bun:test";
import { NO_INPUT } from "../../src/host/host.ts";
import { inputAfter, rounded } from "../../src/replay/recording/frame-inputs.ts";
import { readRecording, writeRecording } from "../../src/replay/recording/recording-file.ts";
import { Recording } from "../../src/replay/recording/recording.ts";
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
  expect(problemWith({ version: 3 })).toContain("from a newer Twig");
  expect(problemWith({ frames: [] })).toBe("it has no frames");
  expect(problemWith({ frames: [[1e300, 0, 0, 0, 0]] })).toBe("it is damaged, in frame 0");
  expect(problemWith({ controls: [] })).toBe("it is damaged, in frame 0");
  expect(problemWith({ frames: [[0, "0", 0, 0, 0]] })).toBe('it is damaged, in its field "frames"');
  for (const field of Object.keys(JSON.parse(text)).slice(1))
    for (const value of [undefined, null, [null], {}])
      expect(problemWith({ [field]: value })).toContain(field);
});

const BUSY = {
  keysDown: [key("a")],
  keysPressed: [key("b")],
  keysReleased: [key("c")],
  text: "é",
  mouseX: 1,
  mouseY: 2,
  buttonsDown: ["right"],
  buttonsPressed: ["middle"],
  buttonsReleased: ["left"],
  wheel: -3,
  touches: [
    { id: 1, x: 1, y: 2 },
    { id: 2, x: 1, y: 9 },
  ],
};

function savedFrames(...inputs) {
  const recording = new Recording(1);
  for (const input of inputs) recording.addFrame({ t: 0, now: 0, input });
  return writeRecording({ program: "/workspace/main.tw", recording });
}

test("every kind of input comes back from a saved recording", () => {
  expect(readRecording(savedFrames(BUSY)).recording.inputAt(0).input).toEqual(BUSY);
});

test("damage to any kind of input is noticed", () => {
  const file = JSON.parse(savedFrames(BUSY));
  for (const field of Object.keys(file.controls[0])) {
    const controls = [{ ...file.controls[0], [field]: [{ id: 1, x: "1" }] }];
    expect(readRecording(JSON.stringify({ ...file, controls })).problem).toContain('"controls"');
  }
});

test("dragging one finger adds nothing but frames", () => {
  const drag = [1, 2, 3].map((x) => ({ ...NO_INPUT, mouseX: x, touches: [{ id: 1, x, y: 0 }] }));
  const { recording } = readRecording(savedFrames(...drag));
  expect([recording.controls.length, recording.inputAt(2).input]).toEqual([1, drag[2]]);
});

test("version 1 opens, with its one button as the left", () => {
  const controls = [
    { keysDown: [key("a")], keysPressed: [], text: "a", mouseDown: true, mousePressed: false },
  ];
  const { recording } = readRecording(
    JSON.stringify({ ...JSON.parse(savedFrames(NO_INPUT)), version: 1, controls }),
  );
  expect(recording.inputAt(0).input).toEqual({
    ...NO_INPUT,
    keysDown: [key("a")],
    text: "a",
    buttonsDown: ["left"],
  });
});

test("a made-up frame keeps what is held, and drops what is momentary", () => {
  const { keysDown, mouseX, mouseY, buttonsDown, touches } = BUSY;
  expect(inputAfter({ t: 0, now: 0, input: BUSY }).input).toEqual({
    ...NO_INPUT,
    keysDown,
    mouseX,
    mouseY,
    buttonsDown,
    touches,
  });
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
