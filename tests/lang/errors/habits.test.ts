import { expect, test } from "bun:test";
import { compileSource } from "../../../src/lang/compiler.ts";
import { advice } from "../diagnose.ts";

const HABITS = [
  ["(define (f a) (* a 2)) (f 1)", "(let f (fn"],
  ["(def x 1) x", "(let x 1)"],
  ["(defn f [a b] (+ a b)) (f 1 2)", "(let f (fn"],
  ["((lambda (x) x) 1)", "(fn (a b)"],
  ["(set! n 2)", "ref/set"],
  ["(while true (print n))", "no loops"],
  ["(for i in (list 1) (print i))", "no loops"],
  ["for i in range(10):", "no loops"],
  ["(print null)", "nil"],
  ["(print (n == 1))", "(= a b)"],
  ['print("x")', '(print "x")'],
  ["(let ((x 1) (y 2)) (+ x y))", "(let x 1)"],
  ["let x = 5\n(print x)", "(let name value)"],
  ["const x = {a: 1}\n(print x)", "(let x 1)"],
  ["(print (1 + 2))", "(+ 1 2)"],
  ["(print [1, 2, 3])", "(list 1 2)"],
  ["(print (list 1, 2, 3))", "no commas"],
  ["(print 'some text')", '"some text"'],
  ["(print '(a b c))", "(list 1 2)"],
  ["// it's (a comment", "`;`"],
  ['console.log("x", n)', "(print"],
  ["(let n.x 1)", "rec/set"],
  ["(print (list n).key)", "rec/get"],
  ["(print math.pi)", "math/pi"],
  ["(map (list 1) -)", "list/map"],
];

test.each(HABITS)(
  "%j gives one error with the Twig way, at the top level and in a function",
  (source, hint) => {
    expect(advice(`(let n 1)\n${source}`)).toContain(hint);
    expect(advice(`(let go (fn (n)\n  ${source.replaceAll("\n", "\n  ")}\n  n))`)).toContain(hint);
  },
);

test.each([
  ["(background 0 0 0)", "gfx/clear"],
  ["(let cols 3) (cls)", "gfx/clear"],
  ["(ellipse 1 2 3 4)", "gfx/ellipse"],
  ["(random 5)", "math/rand"],
  ["(spr 1 2 3)", "sprite/draw"],
  ["(gfx/image 1 2 3)", "sprite/draw"],
  ["(btn 0)", "input/key-down?"],
  ["(print left)", '"ArrowLeft"'],
  ['(let s (rec/new "left" 1)) (print s.left left)', "s.left"],
])("%j is read for its meaning, and not as a typo", (source, way) => {
  const hints = advice(source).split("\n");
  expect(hints).toEqual([expect.stringContaining(way)]);
});

test("half a library name suggests the whole", () => {
  expect(compileSource("(gfx/ci 1 2 3)").diagnostics[0].notes[0].message).toBe("did you mean `gfx/circle`?");
});
