import { expect, test } from "bun:test";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { seededRandom } from "../../src/runtime/random.ts";
import { scratchFolder } from "../build/scratch-folder.ts";
import { builtCommand, execute, success } from "./command.ts";

const { twig, start, script } = builtCommand();
const folderWith = (source) => scratchFolder({ "a.tw": source });
const run = (source, ...flags) => twig(folderWith(source), "run", "a.tw", ...flags);

test("run prints what the program prints and nothing else, under Node and under Bun", () => {
  const source = '(print "é🌱" 1) (gfx/hud "unseen") 42';
  expect(run(source)).toEqual(success("é🌱 1\n"));
  expect(execute(folderWith(source), process.execPath, script, "run", "a.tw")).toEqual(success("é🌱 1\n"));
});

test("an error goes to standard error, after the output so far, with status 1", () => {
  expect(run('(print 1)\n(error "oops")')).toEqual({
    status: 1,
    stdout: "1\n",
    stderr: expect.stringMatching(/^a\.tw:2:1: runtime error: oops\n/),
  });
  expect(run("(print 1) oops")).toMatchObject({ status: 1, stdout: "" });
});

test("a warning does not stop the run", () => {
  expect(run("(print (if + 1))")).toEqual({
    status: 0,
    stdout: "1\n",
    stderr: expect.stringContaining("warning"),
  });
});

test("--seed fixes the random numbers", () => {
  expect(run("(print (math/rand))", "--seed", "-7")).toEqual(success(`${seededRandom(-7)()}\n`));
});

test("--frames calls the frame function that many times, at 60 a second, and never without it", () => {
  const source = "(gfx/on-frame (fn (t) (print t)))";
  expect(run(source, "--frames=3")).toEqual(success(`0\n${1000 / 60}\n${2000 / 60}\n`));
  expect(run(source)).toEqual(success(""));
});

test("--max-steps ends an endless loop", () => {
  expect(run("(let f (fn () (f))) (f)", "--max-steps", "1e5")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("100,000"),
  });
});

test("a built-in game runs by its path", () => {
  expect(twig(scratchFolder(), "run", "/system/games/01-pong.tw", "--frames", "5")).toEqual(success(""));
});

test("Ctrl+C stops an endless loop, whose output has already appeared", async () => {
  const child = start(folderWith("(print 1) (let f (fn () (f))) (f)"), "run", "a.tw");
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
});

test("a closed pipe ends an endless printer quietly", async () => {
  const child = start(folderWith("(let f (fn () (print 1) (f))) (f)"), "run", "a.tw");
  const ending = Promise.all([once(child, "exit"), text(child.stderr)]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await ending).toEqual([[0, null], ""]);
});

test("diagnostics have colour on a terminal only, and not with NO_COLOR", async () => {
  const hasColour = async (NO_COLOR) => {
    let shown = "";
    const { promise, resolve } = Promise.withResolvers();
    const data = (_, bytes) => (shown += Buffer.from(bytes)).includes("hint") && resolve();
    const env = { PATH: process.env.PATH, TERM: "xterm", NO_COLOR };
    const child = Bun.spawn(["node", script, "run", "a.tw"], {
      cwd: folderWith("oops"),
      env,
      terminal: { data },
    });
    await Promise.all([promise, child.exited]);
    child.terminal.close();
    return shown.includes("\x1b[31m");
  };
  expect([await hasColour(""), await hasColour("1")]).toEqual([true, false]);
  expect(run("oops").stderr).not.toContain("\x1b");
});

test("test runs each file's tests with seed 0, goes on after a failure, and counts", () => {
  const folder = scratchFolder({
    "good.tw": `(test "seed" (fn () (assert (= (math/rand) ${seededRandom(0)()}))))`,
    "bad.tw": '(test "one" (fn () (assert false "no luck")))\n(test "two" (fn () 1))',
    "broken.tw": "oops",
  });
  expect(twig(folder, "test", "good.tw")).toEqual(success("ok   good.tw: seed\n1 passed, 0 failed\n"));
  expect(twig(folder, "test", "broken.tw", "bad.tw", "good.tw")).toEqual({
    status: 1,
    stdout: expect.stringMatching(
      /^FAIL broken.tw.*\nFAIL bad.tw: one\nok {3}bad.tw: two\n.*\n2 passed, 2 failed\n$/,
    ),
    stderr: expect.stringMatching(/bad\.tw:1:20: .*no luck/),
  });
});
