// Programs that are wide or deep in each way that a program can be, for tests/lang/size.test.ts and e2e/running/limits.spec.ts.
// Each has a full size, and gives its source and its one line of output for any size.

const SAME = "(let same (fn (x) (if false (same x) x)))\n";

function many(n, make, separator = "\n") {
  return Array.from({ length: n }, (_, index) => make(index)).join(separator);
}

const names = (n) => many(n, (i) => `p${i}`);
const numbers = (n) => many(n, (i) => i);
const sumBelow = (n) => (n * (n - 1)) / 2;

/** A function whose frame holds `n` values through a deep recursion. */
function largeFrames(n) {
  return `${SAME}(let down (fn (n) ${many(n, (i) => `(let p${i} (+ n ${i}))`)}
    (if (= n 0) 0 (+ (down (- n 1)) (- (len (list ${names(n)})) ${n - 1})))))
    (print (down 3000))`;
}

function wideRecursion(n) {
  return `(let down (fn (n ${names(n)}) (if (= n 0) p1 (+ 1 (down (- n 1) ${names(n)})))))
    (print (down 3000 ${numbers(n)}))`;
}

export const WIDE = {
  "items in a list": [50_000, (n) => [`(print (len (list ${numbers(n)})))`, n]],
  "calls in a list": [
    50_000,
    (n) => [`${SAME}(print (apply + (list ${many(n, (i) => `(same ${i})`)})))`, sumBelow(n)],
  ],
  "arguments to an operator": [50_000, (n) => [`(print (+ ${numbers(n)}))`, sumBelow(n)]],
  "arguments to a function value": [70_000, (n) => [`${SAME}(print ((same +) ${numbers(n)}))`, sumBelow(n)]],
  "cond clauses": [
    1000,
    (n) => [
      `${SAME}(let pick (fn (n) (+ 1 (cond ${many(n, (i) => `((= (same n) ${i}) (same ${i}))`)})))) (print (pick ${n - 1}))`,
      n,
    ],
  ],
  "operands of or": [5000, (n) => [`${SAME}(print (or ${many(n, () => "(same nil)")} 1))`, 1]],
  "lets in a function": [
    10_000,
    (n) => [`${SAME}(print ((fn (p0) ${many(n, (i) => `(let p${i + 1} (+ (same p${i}) 1))`)}) 0))`, n],
  ],
  "lets at the top level": [
    10_000,
    (n) => [`(let p0 0) ${many(n, (i) => `(let p${i + 1} (+ p${i} 1))`)} (print p${n})`, n],
  ],
  "functions that call ahead": [
    3000,
    (n) => [
      `${many(n, (i) => `(let p${i} (fn (x) (+ 1 (p${i + 1} x))))`)} (let p${n} (fn (x) x)) (print (p0 0))`,
      n,
    ],
  ],
  "bindings of one name": [
    3000,
    (n) => [`${many(n, (i) => `(do (let x ${i}))`)} ${many(n, () => "(fn (x) x)")} (print 1)`, 1],
  ],
  parameters: [
    5000,
    (n) => [`(let sum (fn (${names(n)}) (+ ${names(n)}))) (print (sum ${numbers(n)}))`, sumBelow(n)],
  ],
  captures: [
    5000,
    (n) => [`(print (((fn (${names(n)}) (fn () (+ ${names(n)}))) ${numbers(n)})))`, sumBelow(n)],
  ],
  "keys of a record": [5000, (n) => [`(print (len (rec/new ${many(n, (i) => `"k${i}" ${i}`)})))`, n]],
  "fields in one name": [
    3000,
    (n) => [
      `(let r (list/reduce (list/range ${n}) 1 (fn (x _) (rec/new "x" x)))) (print r${".x".repeat(n)})`,
      1,
    ],
  ],
  "uses of a long key": [
    1000,
    (n) => [
      `(let k "${"k".repeat(10 * n)}") (let r (rec/new k 1)) (print (+ ${many(n, () => "(rec/get (rec/set r k 1) k)")}))`,
      n,
    ],
  ],
  "values in a frame on the stack": [480, (n) => [largeFrames(n), 3000]],
  "values in a frame on the heap": [1000, (n) => [largeFrames(n), 3000]],
  "arguments in a recursion on the stack": [199, (n) => [wideRecursion(n), 3001]],
  "arguments in a recursion on the heap": [600, (n) => [wideRecursion(n), 3001]],
};

/** Each gives the value of `@`, which is a number. */
const WRAPPERS = {
  calls: "(same @)",
  operators: "(- (- @))",
  "long sums": `(+ @${" zero".repeat(70)})`,
  lists: "(get (list @) 0)",
  records: '(rec/get (rec/set (rec/new) "x" @) "x")',
  do: "(do (let y @) y)",
  consequents: "(if yes @ 0)",
  alternatives: "(if no 0 @)",
  tests: "(if @ 7 0)",
  when: "(when yes (same 0) @)",
  cond: "(cond (no 0) (yes @) (else 0))",
  "and, or": "(and yes (or no @) 7)",
  closures: "((fn (y) (+ y x -7 @)) 0)",
  callbacks: "(list/reduce one 0 (fn (_ _) @))",
};

function depthOf(source) {
  let [depth, deepest] = [0, 0];
  for (const character of source) deepest = Math.max(deepest, (depth += { "(": 1, ")": -1 }[character] ?? 0));
  return deepest;
}

/** The wrapper inside itself, as often as fits in `n` brackets. */
function nested(wrapper, n) {
  const [before, after] = wrapper.split("@");
  const program = (
    times,
  ) => `${SAME}(let yes (same true)) (let no (same false)) (let zero (same 0)) (let one (list 1))
    (let deep (fn (x) ${`${before}\n`.repeat(times)}x${`${after}\n`.repeat(times)})) (print (deep 7))`;
  let times = n;
  while (depthOf(program(times)) > n) times--;
  return program(times);
}

export const DEEP = Object.fromEntries(
  Object.entries(WRAPPERS).map(([name, wrapper]) => [
    `nested ${name}`,
    [256, (n) => [nested(wrapper, n), 7]],
  ]),
);

/** Exactly `bytes` long, and all code. */
export function fileOfSize(bytes) {
  const [start, line, end] = [
    "(let r (ref/new 0))\n",
    "(ref/set r (+ (ref/get r) 1))\n",
    "(print (ref/get r))",
  ];
  const lines = Math.floor((bytes - start.length - end.length) / line.length);
  return [(start + line.repeat(lines) + end).padEnd(bytes), lines];
}
