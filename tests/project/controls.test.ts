// Which keys a program's touch pad gets.

import { expect, test } from "bun:test";
import { systemFiles } from "../../src/build/gather-system-files.ts";
import { compileFromVfs } from "../../src/lang/compiler.ts";
import { finish } from "../../src/lang/steps.ts";
import { findControls } from "../../src/project/controls.ts";
import { readManifest } from "../../src/project/manifest.ts";

const SYSTEM = systemFiles();
const ARROWS = "ArrowDown ArrowLeft ArrowRight ArrowUp";
const LOOP = '(include "/system/games/lib/loop.tw")';
const inLoop = (body: string) =>
  `${LOOP} (run-game (fn () (rec/new "text" "x" "y" 0)) (fn (state input dt) ${body} state) print)`;
const withPressed = (body: string) => `(list/each (input/keys-pressed) (fn (key) ${body}))`;

/** The keys in order, and then "text" if the program reads that. */
function controlsOf(entry: string, own = {}, manifest = null) {
  const files = { ...SYSTEM, ...own };
  const { program, diagnostics } = compileFromVfs(entry, { readText: (path) => files[path] ?? null });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const { keys, readsText } = finish(findControls(program, manifest));
  return [...keys.toSorted(), ...(readsText ? ["text"] : [])].join(" ");
}

test.each([
  ["games/01-pong.tw", "ArrowDown ArrowUp r s w"],
  ["games/02-snake.tw", `${ARROWS} r x`],
  ["games/03-platformer.tw", "ArrowLeft ArrowRight ArrowUp Space r x z"],
  ["games/04-dungeon/main.tw", `${ARROWS} x z`],
  ["templates/maze/main.tw", `${ARROWS} Space`],
  ["templates/arcade/main.tw", "ArrowLeft ArrowRight Space"],
  ["examples/04-input-basics.tw", `${ARROWS} Space`],
  ["examples/07-sprites.tw", ""],
])("%s gets %p", (path, expected) => expect(controlsOf(`/system/${path}`)).toBe(expected));

test.each([
  ['(rec/new "x" (input/mouse-x) "y" "Space")', ""],
  ['(input/axis "KeyA" "D") (input/key-released? " ") (input/key-down? "Digit1")', "1 Space a d"],
  ['(include "b.tw") (used)', "u"],
  ['(include "/system/games/lib/input.tw") (key-active? "j")', "j"],
  ['(test "t" (fn () (input/key-down? "t")))', ""],
  ['(let keys (rec/new "jump" "j" "mark" "m")) (input/key-down? keys.jump)', "j"],
  ['(let keys (rec/new "p" (rec/new "jump" "j"))) (input/key-down? (get-in keys (list "p" "jump")))', "j"],
  ['(let key (ref/new "a")) (ref/set key "b") (input/key-down? (ref/get key))', "a b"],
  ['(list/any? (str/chars "12") input/key-down?) (input/key-down? (str "Arrow" "Up"))', "1 2 ArrowUp"],
  ['(list/each (rec/keys (rec/new "q" "n")) input/key-down?)', "q"],
  ['(list/contains? (input/keys-pressed) "Enter") (= "a" "b")', "Enter"],
  [withPressed('(rec/get (rec/new "h" "n" "l" "e") key nil)'), "h l"],
  [withPressed('(str/contains? "ab" key)'), "a b"],
  ["(list/empty? (input/keys-pressed))", `${ARROWS} x z`],
  ["(input/key-down? (str (+ 1 1)))", `${ARROWS} x z`],
  ['(input/text) (input/key-pressed? "Enter")', "Enter text"],
  ['(list/any? (str/chars "abcdefghijklmnopqrstuvwxyz") input/key-down?)', "text"],
  [inLoop("(print input.clicked? state.text)"), ""],
  [inLoop('(print input.text (held? input "Shift"))'), "Shift text"],
  ["(let f (fn (g) (g g))) (f f) (apply list/map (list list/map list/map))", ""],
])("%s gets %p", (source, expected) => {
  const helper =
    '(let used (fn () (input/key-down? "u"))) (let unused (fn () (input/key-down? "n") (input/text)))';
  expect(controlsOf("/workspace/a.tw", { "/workspace/a.tw": source, "/workspace/b.tw": helper })).toBe(
    expected,
  );
});

function withKeys(keys: unknown) {
  const fields = { format: "twig-project", version: 1, name: "A", id: "a", entry: "a.tw", keys };
  return readManifest(JSON.stringify(fields), "twig.json");
}

test.each([
  [["KeyQ", "q", "Enter"], "Enter q"],
  [[], ""],
])("the keys %j in twig.json replace those that the program names", (keys, expected) => {
  const files = { "/workspace/a.tw": '(input/key-down? "z")' };
  expect(controlsOf("/workspace/a.tw", files, withKeys(keys).manifest)).toBe(expected);
});

test.each([
  ["Space", '"keys" must be a list'],
  [[1], '"keys" must be a list'],
  [Array(25).fill("a"), "up to 24 keys"],
  [["left"], 'did you mean "ArrowLeft"?'],
  [[""], "no key has that name"],
])("the keys %j in twig.json are an error", (keys, words) => {
  const { message, notes } = withKeys(keys).problem;
  expect(`${message} ${notes[0].message}`).toContain(words);
});
