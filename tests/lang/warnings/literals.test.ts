import { expect, test } from "bun:test";
import { systemFiles } from "../../../src/build/gather-system-files.ts";
import { compileSource } from "../../../src/lang/compiler.ts";
import { expectNoWarning, expectWarning } from "./check.ts";

const SPRITE = '(let s (sprite/new (rec/new "#" "red") (list "#")))';

test.each([
  ['(input/key-down? «"left"»)', "no key is named", '"ArrowLeft"'],
  ['(input/axis "a" «"ArowRight"»)', "no key is named", '"ArrowRight"'],
  ['(let jump «"space"») (input/key-down? jump) (input/key-pressed? jump)', "no key is named", '"Space"'],
  ['(let down? (fn (key) (input/key-down? key))) (down? "a") (down? «"esc"»)', "no key", '"Escape"'],
  ['(list/any? (list "z" «"up"») input/key-down?)', "no key is named", '"ArrowUp"'],
  ['(list/each (list "z" «"up"») (fn (key) (print (input/key-down? key))))', "no key is named", '"ArrowUp"'],
  ['(input/mouse-down? «"rigth"»)', '"middle"', '"right"'],
  ['(gfx/fill «"tomatto"»)', "a colour", '"tomato"'],
  ['(gfx/clear «"ff8800"» 0.5)', "a colour", '"#ff8800"'],
  ["(gfx/fill «(list 1 2)»)", "a colour"],
  ["(gfx/fill «255»)", "a colour"],
  ['(sprite/new (rec/new "#" «"gld"») (list "#"))', "palette", '"gold"'],
  ['(tiles/new 8 (rec/new "#" «"gld"») "#")', "legend", '"gold"'],
  ['(gfx/text-align «"centre"»)', '"left"', '"center"'],
  ['(gfx/blend «"ad"»)', '"normal"'],
  ['(gfx/size 9 9 «"pixels"»)', '"smooth"', '"pixel"'],
  [`${SPRITE} (sprite/draw s 0 0 «"flipx"» true)`, "no option", '"flip-x"'],
  [`${SPRITE} (sprite/draw s 0 0 «"scale"» "big")`, "a number for its option"],
  ['(sound/tone «"H4"» 100)', "a note's name"],
  ['(sound/tone 440 100 «"sqare"»)', '"sine"', '"square"'],
  ['(sound/play «(list (list "H4" 100))»)', "each note"],
  ['(tune/track "sine" 1 «"C4 H4"»)', '"H4" is not a note'],
  ['(tune/track "sine" 1 «"f#4>g4"»)', "is not a note", '"F#4>G4"'],
  ['(tune/track "sine" 1 «"C4 e4 -"»)', '"e4" is not a note', '"C4 E4 -"'],
  ["(list/repeat 0 «1.5»)", "a whole number"],
])("%s will fail", (...row) => expectWarning(...row));

test.each([
  '(gfx/fill 1 2 3) (gfx/fill "#f80" 0.5) (gfx/fill (list 1 2 (math/rand)))',
  '(input/key-down? "A") (input/key-down? " ") (input/key-down? (str "Key" "A"))',
  '(let paint (fn (c) (when (!= c "none") (gfx/fill c)))) (paint "none")',
  '(let tint "none") (when (!= tint "none") (gfx/fill tint))',
  `${SPRITE} (tiles/new 8 (rec/new "#" s "o" (list "red" s)) "#") (sprite/draw s 0 0 "frame" nil)`,
  '(let art (fn (colours) (tiles/new 8 (rec/new "#" (rec/new "frames" (list (list "#")) "palette" colours)) "#")))',
  '(list/each (list "red" "none") (fn (c) (when (!= c "none") (gfx/fill c))))',
  '(let gfx/fill print) (gfx/fill "anything")',
  '(test "fails" (fn () (gfx/fill "tomatto")))',
])("%s is right", (source) => expectNoWarning(source));

test("a key's name is checked where the bundled game loop takes it", () => {
  const texts = systemFiles();
  const source =
    '(include "/system/games/lib/loop.tw") (let go? (fn (input) (or (held? input "z") (pressed? input "space"))))';
  const { diagnostics } = compileSource(source, { files: { readText: (path) => texts[path] } });
  expect(diagnostics).toMatchObject([{ fixes: [{ edits: [{ text: '"Space"' }] }] }]);
});
