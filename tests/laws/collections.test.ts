// Lists agree with arrays and records with Maps. Each case makes versions from any earlier ones, and only then reads them all,
// so an edit that disturbs an old version shows. Sizes lie around those where the representation changes.

import { expect, test } from "bun:test";
import fc from "fast-check";
import { outputOf } from "../support/samples.ts";
import { law } from "./law.ts";

const range = (length) => Array.from({ length }, (_, index) => index);
const showList = (items) => `(${["list", ...items].join(" ")})`;
const quoted = (key) => `"${key}"`;

/** Steps of [operation, how far back its input is, a size, any number]. */
function histories(operations, sizes) {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(operations)),
    fc.nat(2),
    fc.constantFrom(...sizes),
    fc.nat(5000),
  );
  return fc.tuple(
    fc.constantFrom(...sizes),
    fc.array(step, { maxLength: 12, size: "max" }),
    fc.constantFrom(7, 2000),
  );
}

/** An operation gives the Twig that makes a version from `v`, and its model. */
function expectAgreement({ first, steps, burst, operations, inspect, describe }) {
  const versions = [first];
  for (const [name, back, size, number] of steps) {
    const from = Math.max(0, versions.length - 1 - back);
    const [code, model] = operations[name](versions[from][1], size, number);
    versions.push([`(do (let v v${from}) ${code})`, model]);
  }
  const source = `(let repeat (fn (n v f) (list/reduce (list/range n) v f)))
    (let inspect (fn (v) ${inspect}))
    ${versions.map(([code], index) => `(let v${index} ${code})`).join("\n")}
    ${versions.map((_, index) => `(inspect v${index})`).join(" ")}`;
  expect(outputOf(source, { burst })).toEqual(versions.flatMap(([, model]) => describe(model)));
}

const LIST_OPERATIONS = {
  push: (xs, n, x) => [
    `(repeat ${n} v (fn (v i) (push v (+ ${x} i))))`,
    [...xs, ...range(n).map((i) => x + i)],
  ],
  cons: (xs, n, x) => [
    `(repeat ${n} v (fn (v i) (list/cons (- ${x} i) v)))`,
    [
      ...range(n)
        .map((i) => x - i)
        .reverse(),
      ...xs,
    ],
  ],
  consOnOld: (xs, n) => [
    `(repeat ${n} (list/cons 0 v) (fn (_ i) (list/cons i v)))`,
    [Math.max(0, n - 1), ...xs],
  ],
  short: (_xs, _n, x) => [`((fn () (list ${range(1 + (x % 5)).join(" ")})))`, range(1 + (x % 5))],
  pushNil: (xs) => ["(list/cons false (push v nil))", ["false", ...xs, "nil"]],
  tail: (xs, n) => [`(repeat ${n} v (fn (v _) (list/tail v)))`, xs.slice(n)],
  queue: (xs, n) => [`(repeat ${n} v (fn (v i) (list/tail (push v i))))`, [...xs, ...range(n)].slice(n)],
  stack: (xs, n) => [`(repeat ${n} v (fn (v i) (list/slice (push v i) 0 -1)))`, xs],
  set: (xs, n, x) => {
    const model = [...xs, 0];
    for (const i of range(n)) model[(x * i + x) % model.length] = -i - 1;
    return [
      `(repeat ${n} (push v 0) (fn (v i) (list/set v (% (+ (* ${x} i) ${x}) (len v)) (- -1 i))))`,
      model,
    ];
  },
  branch: (xs, n) => [`(repeat ${n} (push v 0) (fn (_ i) (push v i)))`, [...xs, Math.max(0, n - 1)]],
  slice: (xs, n, x) => [
    `(list/slice v ${(x % 9) - 3} ${x % 2 ? n : -n})`,
    xs.slice((x % 9) - 3, x % 2 ? n : -n),
  ],
  removeAt: (xs, _, x) => [
    `(list/remove-at (push v 0) ${x % (xs.length + 1)})`,
    [...xs, 0].toSpliced(x % (xs.length + 1), 1),
  ],
  concat: (xs, n) => [`(list/concat (list/range ${n}) (list) v)`, [...range(n), ...xs]],
  reverse: (xs) => ["(list/reverse v)", xs.toReversed()],
  map: (xs) => ["(list/map v (fn (x) x))", xs],
  flatMap: (xs) => ["(list/flat-map (list v (list 1)) (fn (x) x))", [...xs, 1]],
  apply: (xs) => ["(apply list v)", xs],
};

law(
  "lists agree with arrays",
  60,
  histories(LIST_OPERATIONS, [1, 0, 2, 15, 17, 31, 33, 127, 128, 129, 300, 1100, 2049]),
  ([size, steps, burst]) =>
    expectAgreement({
      first: [`(list/range ${size})`, range(size)],
      steps,
      burst,
      operations: LIST_OPERATIONS,
      inspect: `(print v)
      (let copy (list/map (list/range (len v)) (fn (i) (get v i))))
      (print (len v) (= v copy) (get v -1) (get v (len v)) (list/head v) (list/last v) (list/index-of v 100))`,
      describe: (xs) => [
        showList(xs),
        `${xs.length} true nil nil ${xs[0] ?? "nil"} ${xs.at(-1) ?? "nil"} ${xs.includes(100) ? xs.indexOf(100) : "nil"}`,
      ],
    }),
);

const withKeys = (map, pairs) => new Map([...map, ...pairs]);
const without = (map, keys) => new Map([...map].filter(([key]) => !keys.has(key)));
const numbered = (n, from) => range(n).map((i) => [String(i + from), i]);

/** A key that is written out is set twice from the same version, as the second time meets a warm cache. */
const RECORD_OPERATIONS = {
  set: (map, n, x) => [
    `(repeat ${n} v (fn (v i) (rec/set v (str (+ i ${x % 40})) i)))`,
    withKeys(map, numbered(n, x % 40)),
  ],
  setField: (map, _, x) => [`(repeat 2 nil (fn (_ _) (rec/set v "x" ${x})))`, withKeys(map, [["x", x]])],
  setFields: (map, _, x) => [
    `(repeat 2 nil (fn (_ _) (rec/set v "__proto__" nil "0" ${x})))`,
    withKeys(map, [
      ["__proto__", "nil"],
      ["0", x],
    ]),
  ],
  remove: (map, n, x) => [
    `(repeat ${n} v (fn (v i) (rec/remove v (str (+ i ${x % 4})))))`,
    without(map, new Map(numbered(n, x % 4))),
  ],
  removeField: (map) => ['(rec/remove v "x")', without(map, new Set(["x"]))],
  mergeInto: (map) => [
    '(rec/merge (rec/new "1" -1 "x" -2) v)',
    withKeys(
      [
        ["1", -1],
        ["x", -2],
      ],
      map,
    ),
  ],
  mergeOver: (map) => [
    '(rec/merge v (rec/new "1" -1 "y" -2))',
    withKeys(map, [
      ["1", -1],
      ["y", -2],
    ]),
  ],
};

law(
  "records agree with Maps",
  60,
  histories(RECORD_OPERATIONS, [1, 0, 2, 3, 4, 5, 30, 31, 32, 33, 70, 129, 400]),
  ([size, steps, burst]) =>
    expectAgreement({
      first: [`(repeat ${size} (rec/new) (fn (v i) (rec/set v (str i) i)))`, new Map(numbered(size, 0))],
      steps,
      burst,
      operations: RECORD_OPERATIONS,
      inspect: `(print v)
      (print (rec/keys v) (rec/values v))
      (let copy (list/reduce (list/reverse (rec/keys v)) (rec/new) (fn (r k) (rec/set r k (get v k)))))
      (print (len v) (= v copy) (= copy v) (= v (rec/set copy "x" "other")))
      (print (rec/get v "0" "none") (rec/get v "__proto__" "none") (and (rec/has? v "x") v.x))`,
      describe: (map) => [
        `(${["rec/new", ...[...map].flatMap(([key, value]) => [quoted(key), value])].join(" ")})`,
        `${showList([...map.keys()].map(quoted))} ${showList([...map.values()])}`,
        `${map.size} true true false`,
        `${map.get("0") ?? "none"} ${map.get("__proto__") ?? "none"} ${map.get("x") ?? false}`,
      ],
    }),
);

law(
  "sorting is ordered and stable",
  40,
  fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 300, size: "max" }),
  (keys) => {
    const source = `(let keys ${showList(keys)})
    (print (list/sort keys))
    (print (list/sort-by (list/range (len keys)) (fn (i) (get keys i))))`;
    expect(outputOf(source, { burst: 7 })).toEqual([
      showList(keys.toSorted((a, b) => a - b)),
      showList(range(keys.length).sort((i, j) => keys[i] - keys[j])),
    ]);
  },
);

test("keys that hash alike stay apart", () => {
  // Long keys are hashed from a sample of their characters, which most of these share.
  const source = `(let key (fn (i) (str (str/repeat "a" i) "b" (str/repeat "a" (- 70000 i)))))
    (let full (list/reduce (list/range 40) (rec/new) (fn (r i) (rec/set r (key i) i))))
    (let changed (rec/set (rec/remove (rec/remove full (key 3)) (key 4)) (key 3) "back"))
    (print (= (list/range 40) (list/map (list/range 40) (fn (i) (get full (key i))))))
    (print (len changed) (list/map (list 2 3 4 6 41) (fn (i) (get changed (key i)))))`;
  expect(outputOf(source)).toEqual(["true", '39 (list 2 "back" nil 6 nil)']);
}, 120_000);

const smallData = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, fc.constantFrom(0, 1, "", "a", null), tie("list"), tie("record")),
  list: fc.array(tie("value"), { maxLength: 2 }),
  record: fc.dictionary(fc.constantFrom("x", "y"), tie("value")),
})).value;

law(
  "`list/unique` keeps what searching the kept items would",
  60,
  fc.array(smallData, { minLength: 40 }),
  (items) => {
    const source = `(let xs (json/read ${JSON.stringify(JSON.stringify(items))}))
    (print (list/unique xs))
    (print (list/reduce xs (list) (fn (kept x) (if (list/contains? kept x) kept (push kept x)))))`;
    const [quick, plain] = outputOf(source, { burst: 7 });
    expect(quick).toBe(plain);
  },
);
