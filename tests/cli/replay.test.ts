import { expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../build/scratch-folder.ts";
import { builtCommand, success } from "./command.ts";

const { twig } = builtCommand();
const GAMES = join(import.meta.dir, "../games/recordings");
const frozen = (name) => readFileSync(join(import.meta.dir, "../compat", name), "utf8");
const SOURCE = frozen("programs/recorded.tw");
const RECORDING = frozen("recording-v1.json");

function replay(files, ...flags) {
  const folder = scratchFolder({ "main.tw": SOURCE, "play.json": RECORDING, ...files });
  return { folder, result: twig(folder, "run", "main.tw", "--replay", "play.json", ...flags) };
}

// After a change to a game's rules, play it in the studio and save the recording over the old one.
test.each(readdirSync(GAMES))("the game played in %s still plays the same", (name) => {
  const game = `/system/games/${name.replace(".json", ".tw")}`;
  expect(twig(scratchFolder(), "run", game, "--replay", join(GAMES, name), "--verify")).toEqual(success(""));
});

test("a replay prints what the program printed, and writes no file", () => {
  const { folder, result } = replay({}, "--verify");
  expect(result).toEqual(success(expect.stringContaining('(list "click.txt") edited')));
  expect(readdirSync(folder).toSorted()).toEqual(["main.tw", "play.json"]);
});

test("the frozen sample of version 2 gives its buttons, releases, wheel and fingers", () => {
  const files = { "main.tw": frozen("programs/recorded-input.tw"), "play.json": frozen("recording-v2.json") };
  expect(replay(files, "--verify").result).toEqual(success(frozen("recording-v2-output.txt")));
});

test("it takes a recording that an editor has indented and saved as UTF-16", () => {
  const text = `\ufeff${JSON.stringify(JSON.parse(RECORDING), null, 2)}`;
  expect(replay({ "play.json": Buffer.from(text, "utf16le") }, "--verify").result.status).toBe(0);
});

test("--verify names the first frame whose hud differs, and without it the replay goes on", () => {
  const files = {
    "main.tw": SOURCE.replace("(gfx/hud (ref/get x))", '(gfx/hud (if (> t 0) "other" (ref/get x)))'),
  };
  expect(replay(files, "--verify").result).toMatchObject({
    status: 1,
    stderr: 'twig: frame 1 differs from the recording: its hud is now "other"\n',
  });
  expect(replay(files).result).toEqual(replay({}).result);
  expect(replay(files, "--verify", "--frames", "1").result.status).toBe(0);
});

test("a program with no frames does not verify, and an error names its frame", () => {
  expect(replay({ "main.tw": "1" }, "--verify").result).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("frame 0"),
  });
  const { result } = replay({ "main.tw": "(gfx/on-frame (fn (t) (assert (= t 0))))" });
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/main.tw:1:23: runtime error[^]*in frame 1/),
  });
});

test.each([
  [RECORDING.slice(0, 500), "it is cut off or damaged"],
  [RECORDING.replace('"version":1', '"version":3'), "it is from a newer Twig"],
  [Buffer.from([0xff, 0, 1]), "it is binary"],
])("bad recording %# is refused with its reason", (text, reason) => {
  expect(replay({ "play.json": text }).result).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`twig: cannot replay play.json: ${reason}`),
  });
});

test.each([
  [["--verify"], "--verify needs --replay"],
  [["--replay", "none.json"], "cannot read none.json: there is no such file"],
  [["--replay", "main.tw/play.json"], "cannot read main.tw/play.json: there is no such file"],
  [["--replay", "main.tw", "--seed", "1"], "a recording has its own seed"],
])("%j is wrong usage", (flags, reason) => {
  expect(twig(scratchFolder({ "main.tw": "1" }), "run", "main.tw", ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});
