// Playing a recording back, slowing live play down, and taking over.

import { expect, test } from "bun:test";
import { holding, openSession, WALKER } from "./open-session.ts";

const NOISY = WALKER.replace(
  "(print",
  '(sound/tone 440 10) (fs/write-text "x.txt" (str (ref/get x))) (print',
);

function recorded(frames = 40) {
  const game = openSession(NOISY);
  game.play(frames, holding("ArrowRight"));
  game.seek(0);
  game.host.sounds.length = 0;
  return game;
}

test("watching plays the recorded frames with sound, writes no file, and pauses at the end", () => {
  const { host, session, view, play } = recorded();
  session.watch();
  play(10);
  expect([view.state.kind, host.hud, host.sounds.length]).toEqual(["watching", "11", 10]);
  play(50);
  expect([view.state.kind, view.frame, view.length, host.readText("/workspace/x.txt")]).toEqual([
    "paused",
    39,
    40,
    "40",
  ]);
});

test.each([
  [0.25, 3],
  [1, 9],
  [4, 33],
])("at %p times the speed, nine animation frames get to frame %p", (speed, frame) => {
  const { session, view, play } = recorded();
  session.setSpeed(speed);
  session.watch();
  play(9);
  expect(view.frame).toBe(frame);
});

test("a loop goes round from the mark", () => {
  const { session, view, play } = recorded(10);
  session.setMark(5);
  session.watch({ loops: true });
  const frames = Array.from({ length: 20 }, () => (play(1), view.frame));
  expect([
    view.state.kind,
    Math.min(...frames.slice(10)),
    frames.filter((frame) => frame === 7).length > 2,
  ]).toEqual(["watching", 5, true]);
});

test("watching from the end starts again", () => {
  const { session, view, play, seek } = recorded();
  seek(39);
  session.watch();
  play(3);
  expect(view.frame).toBe(3);
});

test("slowed live play has fewer frames, each of the usual length", () => {
  const { host, session, play } = openSession(WALKER);
  play(1);
  session.setSpeed(0.25);
  play(16);
  expect(host.output).toEqual(["0", "17", "37", "57", "77"]);
});

test("Resume takes over from watching, and can be undone until the next edit", () => {
  const { host, session, view, play, seek, edit } = recorded();
  session.watch();
  play(4);
  session.play();
  play(20);
  expect([view.length, host.hud, view.canUndoResume]).toEqual([25, "5", true]);
  session.undoResume();
  play(0);
  expect([view.length, view.frame, view.state.kind, view.canUndoResume]).toEqual([40, 4, "paused", false]);
  seek(19);
  expect(host.hud).toBe("20");
  session.play();
  edit(WALKER);
  expect(view.canUndoResume).toBe(false);
});

test("Undo resume takes back the offer to save what the erased play wrote", () => {
  const { session, view, play } = recorded();
  session.play();
  play(3);
  expect(view.heldFiles).toEqual(["/workspace/x.txt"]);
  session.undoResume();
  expect(view.heldFiles).toEqual([]);
});
