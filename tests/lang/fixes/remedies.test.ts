import { expect, test } from "bun:test";
import { applyEdits } from "../../../src/lang/fixes/fix.ts";
import { fixesOf } from "../../../src/lang/fixes/remedies.ts";
import { runTwig } from "../../support/run-twig.ts";

function fixesAfterRunning(source) {
  const error = runTwig(source).diagnostics.find(({ kind }) => kind === "runtime");
  return fixesOf(error, new Map([["/workspace/main.tw", source]])).map(({ edits }) =>
    applyEdits(source, edits),
  );
}

const NAMES =
  '(let n 2) (let xs (list 1)) (let ball (rec/new "speed" 1)) (let r (ref/new ball)) (let c (ref/new 1))\n';

test.each([
  ["(print ball.sped)", "(print ball.speed)"],
  ['(print (rec/update ball "sped" -))', '(print (rec/update ball "speed" -))'],
  ["(print (+ 1 c))", "(print (+ 1 (ref/get c)))"],
  ["(print (< 1 c))", "(print (< 1 (ref/get c)))"],
  ["(print r.speed)", '(print (rec/get (ref/get r) "speed"))'],
  ["(print xs.length)", "(print (len xs))"],
  ["(print (get xs (/ 1 n)))", "(print (get xs (math/floor (/ 1 n))))"],
  ['(input/key-down? "left")', '(input/key-down? "ArrowLeft")'],
  ['(gfx/fill "golld")', '(gfx/fill "gold")'],
  ['(gfx/text-align "lefft")', '(gfx/text-align "left")'],
  ["(print (n + 1))", "(print (+ n 1))"],
  ["(print (n))", "(print n)"],
  ["(print (xs 0))", "(print (get xs 0))"],
  ["((print 1) (print 2))", "(do (print 1) (print 2))"],
])("%j fails, and runs as %j", (source, mended) => {
  expect(fixesAfterRunning(NAMES + source)).toEqual([NAMES + mended]);
  expect(runTwig(NAMES + mended).outcome).not.toBe("error");
});

test.each([
  ["the word is not written in the failed form", '(let key "left") (input/key-down? key)'],
  ["the arguments are not those written", "(apply + (list c))"],
  ["the key cannot be written as a field", '(let odd (rec/new "top speed" 1)) (print odd.topspeed)'],
])("there is no fix when %s", (_, source) => {
  expect(fixesAfterRunning(NAMES + source)).toEqual([]);
});
