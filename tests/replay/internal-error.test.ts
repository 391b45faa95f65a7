// A JavaScript exception inside Twig ends the run with a report, wherever it is thrown.

import { expect, test } from "bun:test";
import { startTwig } from "../support/run-twig.ts";
import { openSession } from "./open-session.ts";

const GAME = '(gfx/on-frame (fn (t) (gfx/clear 0 0 0) (fs/write-text "log" "x")))';
const FAILED = ["internal error: TypeError: broken", "error"];

function broken() {
  throw new TypeError("broken");
}

test.each(["writeText", "paint"])("in a live frame, from the host's %s", (method) => {
  const { host, events, play, view } = openSession(GAME);
  play(2);
  host[method] = broken;
  play(2);
  expect([events, view.state.kind, view.isAtRest, host.frames]).toEqual([FAILED, "failed", true, []]);
});

test("in the top level", () => {
  const { host, events, play } = openSession('(fs/write-text "log" "x")');
  host.writeText = broken;
  play(1);
  expect(events).toEqual(FAILED);
});

test("while a replay paints, and the recording can still be used", () => {
  const { host, events, play, seek, view } = openSession(GAME);
  play(3);
  host.paint = broken;
  seek(1);
  expect(events).toEqual(FAILED);
  delete host.paint;
  seek(2);
  expect([view.state.kind, view.frame]).toEqual(["paused", 2]);
});

test("in a prompt command", () => {
  const { host, events, play, ask, view } = openSession("(gfx/on-frame (fn (t) t))");
  play(1);
  host.writeText = broken;
  ask('(fs/write-text "log" "x")');
  expect([events, view.isEvaluating]).toEqual([FAILED, false]);
});

test("in a run with no session, as in an exported game", () => {
  const started = startTwig(GAME);
  started.host.paint = broken;
  started.host.runUntil(() => started.outcome);
  expect([started.diagnostics[0].message, started.outcome]).toEqual(FAILED);
});
