import { expect, test } from "bun:test";
import { compileSource } from "../../../src/lang/compiler.ts";
import { Recording } from "../../../src/replay/recording.ts";
import { Runs } from "../../../src/studio/running/runs.ts";
import { FakeHost } from "../../support/fake-host.ts";

const EFFECTS =
  '(print "old") (gfx/rect 1 2 3 4) (sound/tone 440 9) (gfx/hud (time/now)) (fs/write-text "log" (str (time/now)))';

test.each([
  ["that has not begun", EFFECTS, 0],
  ["in its top level", `(times 1e9 (fn (_) ${EFFECTS}))`, 3],
  ["between frames", `(gfx/on-frame (fn (_) ${EFFECTS}))`, 3],
  ["inside a frame", `(gfx/on-frame (fn (_) (times 1e9 (fn (_) ${EFFECTS}))))`, 2],
])("a new run cancels one %s completely", (_, source, turns) => {
  const host = Object.assign(new FakeHost(), { tick: 1 });
  const actions = [];
  const runs = new Runs({ clear() {}, flush() {}, createHost: () => host }, ({ type }) => actions.push(type));
  const start = (text) =>
    runs.start({ program: compileSource(text).program, files: host, recording: new Recording(0) });
  const turn = () => [host.runTasks(), host.runFrame()];
  const effects = () => [
    host.paintings.length,
    host.sounds.length,
    host.hud,
    host.readText("/workspace/log"),
  ];
  start(source);
  for (let done = 0; done < turns; done++) turn();
  const before = effects();
  host.output.length = actions.length = 0;
  start('(print "new")');
  for (let done = 0; done < 5; done++) turn();
  expect([host.output, actions, effects()]).toEqual([["new"], ["ended"], before]);
});
