import { expect, test } from "bun:test";
import { MAX_FRAMES } from "../../src/replay/recording/recording.ts";
import { holding, openSession, WALKER } from "./open-session.ts";

const FASTER = WALKER.replace("speed 1", "speed 10");
const failingAt = (x) => FASTER.replace("(print", `(assert (< (ref/get x) ${x}) "too far") (print`);

/** Five frames of walking, and five of standing. */
function walked() {
  const game = openSession(WALKER);
  game.play(5, holding("ArrowRight"));
  game.play(5);
  return game;
}

test("seeking pauses, and shows that frame's hud and output, back or forward", () => {
  const { host, session, play, seek } = walked();
  seek(2);
  play(3);
  expect([host.hud, host.output, session.view]).toMatchObject([
    "3",
    ["0", "20", "40"],
    { frame: 2, length: 10 },
  ]);
  seek(9);
  expect([host.hud, host.output.length]).toEqual(["5", 10]);
});

test("a step in the past follows the recording, and resuming there drops the future", () => {
  const { host, session, recording, play, seek, step } = walked();
  seek(1);
  step();
  expect([host.hud, recording.length]).toEqual(["3", 10]);
  session.play();
  play(2);
  expect([host.hud, recording.length]).toEqual(["3", 5]);
  seek(3);
  expect([host.hud, host.output]).toEqual(["3", ["0", "20", "40", "57"]]);
});

test("an edit replays the new code to the current frame, and carries on", () => {
  const { host, play, edit } = walked();
  edit(FASTER);
  expect(host.hud).toBe("50");
  play(1, holding("ArrowRight"));
  expect([host.hud, host.output.length]).toEqual(["60", 11]);
});

test("an edit in a pause stays paused, and keeps the future", () => {
  const { host, recording, events, play, seek, edit } = walked();
  seek(1);
  edit(FASTER);
  play(3);
  expect([host.hud, recording.length]).toEqual(["20", 10]);
  seek(9);
  expect([host.hud, events]).toEqual(["50", []]);
});

test("an edit keeps the seed", () => {
  const source = "(gfx/on-frame (fn (t) (gfx/hud (math/rand))))";
  const { host, play, edit } = openSession(source);
  play(3);
  const { hud } = host;
  edit(`; changed\n${source}`);
  expect(host.hud).toBe(hud);
});

test("a newer edit cancels the replay under way, and goes as far as that was to", () => {
  const { host, edit, startEdit } = walked();
  host.tick = 5;
  startEdit('(gfx/on-frame (fn (t) (print "old")))');
  while (host.output.length < 2) host.runTasks();
  host.tick = 0;
  edit(FASTER);
  expect([host.hud, host.output.includes("old"), host.output.length]).toEqual(["50", false, 10]);
});

test("an error in a replay shows its frame and keeps the recording, so the next edit goes all the way", () => {
  const { host, session, events, edit } = walked();
  edit(failingAt(30));
  expect([events, host.hud]).toEqual([[expect.stringContaining("too far"), "error"], "20"]);
  expect(session.view).toMatchObject({ frame: 2, length: 10 });
  edit(FASTER);
  expect([host.hud, session.view.frame]).toEqual(["50", 9]);
});

test("a crash can be rewound, or mended and played on from", () => {
  const { host, events, play, seek, edit, session } = openSession(failingAt(30));
  play(5, holding("ArrowRight"));
  expect(events.at(-1)).toBe("error");
  edit(FASTER);
  play(1, holding("ArrowRight"));
  expect(host.hud).toBe("40");
  session.stop();
  seek(0);
  expect(host.hud).toBe("10");
});

test("a replay that never ends can be stopped, shows how far it came, and the recording stays", () => {
  const { host, session, edit, startEdit } = walked();
  host.tick = 1;
  startEdit("(let spin (fn () (spin))) (gfx/on-frame (fn (t) (when (> t 20) (spin)) (gfx/hud t)))");
  for (let turn = 0; turn < 10; turn++) host.runTasks();
  expect(session.view.progress).not.toBeNull();
  session.stop();
  host.runTasks();
  expect([host.tasks, session.view.state.kind, host.hud]).toEqual([[], "stopped", "20"]);
  host.tick = 0;
  edit(FASTER);
  expect(host.hud).toBe("50");
});

test("a full recording says so, the game plays on, and going back makes room", () => {
  const { host, session, recording, play, seek } = openSession(
    "(let n (ref/new -1)) (gfx/on-frame (fn (t) (gfx/hud (ref/update n (fn (n) (+ n 1))))))",
  );
  play(MAX_FRAMES + 5);
  expect([host.hud, session.view.isRecordingFull]).toEqual([String(MAX_FRAMES + 4), true]);
  expect(recording.length).toBeGreaterThan(60 * 60 * 60);
  seek(10);
  session.play();
  play(1);
  expect([host.hud, session.view]).toMatchObject(["11", { length: 12, isRecordingFull: false }]);
}, 60_000);
