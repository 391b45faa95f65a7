import { expect, test } from "bun:test";
import { holding, openSession, WALKER } from "./open-session.ts";

const ENDLESS = "(ref/set x 99) (let spin (fn () (spin))) (spin)";

function stopEndlessCommand({ host, session, play }, before = "") {
  host.tick = 1;
  session.evaluate(before + ENDLESS);
  host.runFrame();
  for (let turn = 0; turn < 5; turn++) host.runTasks();
  session.stop();
  host.tick = 0;
  play(0);
}

test("a command is replayed after its own frame, with what it bound and what the clock told it", () => {
  const { host, play, seek, ask } = openSession(WALKER);
  play(2);
  ask("(let n (time/now))");
  ask("(ref/set x n)");
  play(4);
  const live = [...host.output];
  expect(Number(host.hud)).toBeGreaterThan(0);
  seek(0);
  expect(host.hud).toBe("0");
  seek(99);
  expect(host.output).toEqual(live);
});

test("a command that fails is replayed too, since it may have changed something first", () => {
  const { host, play, pause, seek, ask } = openSession(WALKER);
  play(1);
  pause();
  ask('(ref/set x 7) (error "oops")');
  seek(0);
  ask("(ref/get x)");
  expect(host.output).toEqual(["0", "= oops", "= 7"]);
});

test("a command in the past keeps the future, and changes it", () => {
  const { host, events, play, seek, ask } = openSession(WALKER);
  play(5, holding("ArrowRight"));
  seek(1);
  ask("(ref/set x 100)");
  seek(4);
  expect([host.hud, events]).toEqual(["103", []]);
});

test("resuming from before a command drops it", () => {
  const { host, session, play, seek, ask } = openSession(WALKER);
  play(3);
  ask("(ref/set x 100)");
  play(3);
  seek(0);
  session.play();
  play(9);
  expect(host.hud).toBe("0");
});

test("a stopped command is left out and undone, and the game plays on", () => {
  const game = openSession(WALKER);
  game.play(2, holding("ArrowRight"));
  stopEndlessCommand(game);
  game.play(1, holding("ArrowRight"));
  expect([game.host.hud, game.events, game.recording.commands]).toEqual(["3", ["undone"], []]);
});

test("the files that a stopped command changed get their text back", () => {
  const game = openSession(WALKER, { files: { "a.txt": "first" } });
  game.play(1);
  game.ask('(fs/write-text "a.txt" "good")');
  game.play(1);
  stopEndlessCommand(game, '(fs/write-text "a.txt" "bad") (fs/write-text "a.txt" "worse")');
  expect([game.host.readText("/workspace/a.txt"), game.events]).toEqual(["good", ["undone"]]);
});

test("a command that waits for a frame that never ends is answered after Stop", () => {
  const { host, session, play } = openSession("(let spin (fn () (spin))) (gfx/on-frame (fn (t) (spin)))");
  host.tick = 1;
  play(2);
  session.evaluate("(+ 1 1)");
  play(2);
  expect(host.output).toEqual([]);
  session.stop();
  play(0);
  expect(host.output).toEqual(["= 2"]);
});

test("it is undone in a stopped game, which stays stopped, and in a program that has ended", () => {
  for (const source of [WALKER, "(let x (ref/new 0))"]) {
    const game = openSession(source);
    game.play(2);
    game.session.stop();
    game.ask("(let kept 5)");
    stopEndlessCommand(game);
    game.ask("(list kept (ref/get x))");
    game.play(3);
    expect(game.host.output.at(-1)).toBe("= (list 5 0)");
  }
});

test("a command runs beside a top level that never ends, and stopping it ends only the command", () => {
  const { host, session, events } = openSession("(let x (ref/new 1)) (let spin (fn () (spin))) (spin)");
  const turn = (turns) => Array.from({ length: turns }, () => host.runTasks());
  host.tick = 1;
  turn(2);
  session.evaluate("(ref/get x)");
  turn(4);
  session.evaluate(ENDLESS);
  turn(4);
  session.stop();
  expect([session.view.state.kind, host.output, events]).toEqual(["playing", ["= 1"], ["not undone"]]);
  turn(4);
  expect(host.tasks.length).toBe(1);
  session.stop();
  expect(session.view.state.kind).toBe("stopped");
});
