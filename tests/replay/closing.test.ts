import { expect, test } from "bun:test";
import { compileSource } from "../../src/lang/compiler.ts";
import { Recording } from "../../src/replay/recording/recording.ts";
import { Session } from "../../src/replay/session.ts";
import { FakeHost } from "../support/fake-host.ts";

const EFFECTS =
  '(print "old") (gfx/rect 1 2 3 4) (sound/tone 440 9) (gfx/hud (time/now)) (fs/write-text "log" (str (time/now)))';

test.each([
  ["that has not begun", EFFECTS, 0],
  ["in its top level", `(times 1e9 (fn (_) ${EFFECTS}))`, 3],
  ["between frames", `(gfx/on-frame (fn (_) ${EFFECTS}))`, 3],
  ["inside a frame", `(gfx/on-frame (fn (_) (times 1e9 (fn (_) ${EFFECTS}))))`, 2],
])("closing a session ends a run %s completely", (_, source, turns) => {
  const host = Object.assign(new FakeHost(), { tick: 1 });
  const heard = [];
  const start = (text) =>
    new Session(
      { program: compileSource(text).program, recording: new Recording(0), createHost: () => host },
      { onChange: () => heard.push(text) },
    );
  const turn = () => [host.runTasks(), host.runFrame()];
  const effects = () => [
    host.paintings.length,
    host.sounds.length,
    host.hud,
    host.readText("/workspace/log"),
  ];
  const old = start(source);
  for (let done = 0; done < turns; done++) turn();
  const before = effects();
  host.output.length = heard.length = 0;
  old.close();
  start('(print "new")');
  for (let done = 0; done < 5; done++) turn();
  expect([host.output, heard, effects()]).toEqual([["new"], ['(print "new")'], before]);
});
