import { expect, test } from "bun:test";
import { advice, diagnose, messages } from "./diagnose.ts";

test.each([
  "(do)",
  "(and)",
  "(or)",
  "(cond)",
  "(when 1)",
  "(cond (1))",
  "(if 1 2)",
  "(fn (_ _) 1)",
  "(list and or)",
  "(list 1 + 2)",
  "(cond (else (let a 1) a))",
  "(let else 1) (print else)",
  "(let -- 1) (let // 2) (print -- //)",
])("%s is well formed", (source) => expect(messages(source)).toEqual([]));

test.each([
  ["()", "1:1 these brackets are empty"],
  ["(let)", "1:1 this `let` needs a name and a value"],
  ["(let (+ 1 2))", "1:1 this `let` needs a name before its value"],
  ["(let a) a", "1:1 this `let` has the name `a`, but no value"],
  ["(let a 1 b 2) (print a b)", "1:1 this `let` gives `a` 3 values"],
  ["(let let a 1) a", "1:6 `let` is a form of the language"],
  ["(let 1 2)", "1:6 a name is needed here"],
  ["(if 1 (let a 1)) a", "1:7 this `let` stands where a value is needed"],
  ["(fn f (a) a) (f 1)", "1:1 `fn` needs its parameters in brackets"],
  ["(fn (a))", "1:1 this `fn` has parameters, but no body"],
  ["(fn (1) 1)", "1:6 a parameter must be a name"],
  ["(if 1)", "1:1 `if` takes a test and one or two branches"],
  ["(when)", "1:1 this `when` has no test"],
  ["(cond 1)", "1:7 this is not a clause"],
  ["(cond (else 1) (2 3))", "1:7 `else` must be the last clause"],
  ['(do (include "a.tw")) a', "1:5 `include` stands only at the top level"],
  ["(include a)", "1:1 `include` takes one path"],
  ['("a.tw" include) a', "1:9 `include` must stand right after a `(`"],
])("%s has one error", (source, message) => {
  expect(messages(source)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ["(let f (fn (x) x + 2))", "`(+ x 2)`"],
  ['(let n 1) (print "n: " + n)', '`(str "n: " n)`'],
  ["(let n 1) print(n)", "`(print n)`"],
  ["(cond (< 1 2) (else 3))", "`(< …)`"],
  ["(cond (and 1 2) (else 3))", "`(and …)`"],
])("%s is valid, with a warning that shows the likely meaning", (source, hint) => {
  expect(diagnose(source)).toMatchObject([{ severity: "warning" }]);
  expect(advice(source)).toContain(hint);
});
