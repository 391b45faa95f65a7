// Inlines the usual cases of reading and making lists, records and refs.
// It knows the fields of List, SmallRec and KeyCache. Tests: tests/laws/compiler.test.ts

import { MAX_KEYS_IN_SHAPE } from "../../../runtime/data/record.ts";
import type { Name } from "../../ast.ts";
import type { Builder } from "../builder.ts";
import { chain, type Expression, js, labelled, literal, operator, read, typed } from "../ir.ts";
import type { Inline, LibraryCall } from "../library-call.ts";

/** A key may come from a name, and each use of it is written out, so a long one would swell the output. */
const MAX_CONSTANT_KEY_LENGTH = 64;

export const INLINE_DATA: Readonly<Record<string, Inline>> = {
  // (list a b)  →  new List([a, b], 0, 2, null)
  list: ({ args }) => ({
    ...typed("list", js`new List([${args}], 0, ${args.length}, null)`),
    madeBy: { name: "list", args },
  }),

  // (len xs)  →  xs instanceof List ? xs.length : len(xs)
  len: ({ builder, args, orNative }) => {
    const xs = builder.named(args[0]);
    if (builder.typeOf(xs) === "list") return typed("number", js`${xs}.length`);
    return orNative(js`${xs} instanceof List`, js`${xs}.length`, [xs]);
  },

  // (get xs i)  →  xs is a list with no overlay, and i an index in it ? xs.items[xs.start + i] : get(xs, i)
  get: ({ builder, args, orNative }) => {
    if (builder.typeOf(args[1]) === "string") return undefined;
    const [xs, i] = [builder.named(args[0]), builder.simple(args[1])];
    const tests = [
      ...(builder.typeOf(xs) === "list" ? [] : [js`${xs} !== null`]),
      js`${xs}.overlay === null`,
      ...(builder.typeOf(i) === "number" ? [] : [js`typeof ${i} === "number"`]),
      ...(isIndex(i.literal) ? [] : [js`${i} >>> 0 === ${i}`]),
      js`${i} < ${xs}.length`,
    ];
    return orNative(chain(tests, "&&"), js`${xs}.items[${xs}.start + ${i}]`, [xs, i]);
  },

  // The library's own `get`, for an index that is known to be there.
  item: ({ builder, args }) => itemAt(builder.named(args[0]), builder.named(args[1])),

  // (list/head xs)  →  xs.length === 0 ? null : xs.items[xs.start + 0]
  "list/empty?": ({ builder, args }) => typed("boolean", operator`${builder.named(args[0])}.length === 0`),
  "list/head": ({ builder, args }) => {
    const xs = builder.named(args[0]);
    return operator`${xs}.length === 0 ? null : ${itemAt(xs, literal(0))}`;
  },
  "list/tail": ({ builder, args }) => {
    const xs = builder.named(args[0]);
    return typed("list", operator`${xs}.length === 0 ? ${xs} : ${xs}.slice(1, ${xs}.length)`);
  },

  "add!": ({ builder, args: [out, x] }) => {
    builder.add({ kind: "effect", value: js`${out}.length = ${out}.items.push(${x})` });
    return literal(null);
  },

  // A ref changes, so these happen where they stand, not where their value is used.
  "ref/new": ({ builder, args }) => builder.hold(typed("ref", js`new Ref(${args[0]})`)),
  "ref/get": ({ builder, args }) => builder.hold(js`${builder.named(args[0])}.value`),
  "ref/set": ({ builder, args }) => {
    const [ref, value] = [builder.named(args[0]), builder.simple(args[1])];
    builder.unit.probes?.beforeWrite(builder, ref);
    builder.add({ kind: "effect", value: js`${ref}.set(${value})` });
    return value;
  },

  // (rec/new "x" a "y" b)  →  new SmallRec(shape, [a, b])
  "rec/new": ({ builder, args }) => {
    const keys = constantKeys(args);
    if (!keys) return undefined;
    return typed("record", js`new SmallRec(${shapeOf(builder, keys)}, [${valuesOf(args)}])`);
  },

  // (rec/get r "x")  →  r.shape === x_key.shape ? r.values[x_key.slot] : x_key.get(r, null)
  "rec/get": ({ builder, args: [record, key, fallback = literal(null)] }) => {
    if (!isConstantKey(key.literal)) return undefined;
    const [r, cache] = [builder.named(record), keyCache(builder, key.literal)];
    return builder.hold(
      js`${r}.shape === ${cache}.shape ? ${r}.values[${cache}.slot] : ${cache}.get(${r}, ${fallback})`,
    );
  },

  "rec/set": setFields,
};

function isIndex(value: Expression["literal"]): boolean {
  return typeof value === "number" && value >>> 0 === value;
}

function itemAt(xs: Expression, i: Expression): Expression {
  return operator`${xs}.overlay === null ? ${xs}.items[${xs}.start + ${i}] : ${xs}.at(${i})`;
}

// r.x  →  r !== null && r.shape === x_key.shape ? r.values[x_key.slot] : x_key.field(site, r)
//      or, with a guess:  … r.shape === shape ? r.values[0] : …
export function readField(
  builder: Builder,
  record: Expression,
  key: Pick<Name, "name" | "span">,
  site: number,
): Expression {
  const [r, cache] = [builder.named(record), labelled(keyCache(builder, key.name), key)];
  const isThere = builder.typeOf(r) === "record" ? js`` : js`${r} !== null && `;
  const guess = builder.unit.optimise ? builder.unit.shapes.guess([key.name]) : undefined;
  const shape = guess ? shapeOf(builder, guess) : js`${cache}.shape`;
  const slot = guess ? guess.indexOf(key.name) : js`${cache}.slot`;
  const slow = js`${cache}.field(${site}, ${r})`;
  const call = builder.unit.optimise
    ? js`${isThere}${r}.shape === ${shape} ? ${r}.values[${slot}] : ${slow}`
    : slow;
  const value = builder.settle({ call, site, callee: "quick" });
  builder.prove(r, "record");
  return value;
}

// (rec/set r "x" a)  →  if (r.shape === x_key.shape) { copy r.values, and put a at x_key.slot } else x_key.set(r, a)
//                    or, with a guess:  r.shape === shape ? new SmallRec(shape, [a, r.values[1]]) : x_key.set(r, a)
function setFields({ builder, args: [record, ...pairs] }: LibraryCall): Expression | undefined {
  const keys = constantKeys(pairs);
  if (!keys) return undefined;
  const caches = keys.map((key) => keyCache(builder, key));
  const r = builder.named(record);
  const values = valuesOf(pairs).map((value) => builder.simple(value));
  const oneByOne = caches.reduce((before, cache, index) => js`${cache}.set(${before}, ${values[index]})`, r);
  builder.noteCall("natives");

  const guess = builder.unit.shapes.guess(keys);
  if (guess) {
    const shape = shapeOf(builder, guess);
    const slots = guess.map((key, slot) => values[keys.indexOf(key)] ?? js`${r}.values[${slot}]`);
    return builder.hold(
      typed("record", js`${r}.shape === ${shape} ? new SmallRec(${shape}, [${slots}]) : ${oneByOne}`),
    );
  }

  const target = builder.temporary("record");
  builder.add({ kind: "declare", target });
  builder.add({
    kind: "if",
    test: chain(
      caches.map((cache) => js`${r}.shape === ${cache}.shape`),
      "&&",
    ),
    yes: builder.branch([], () => {
      const copy = builder.hold(js`${r}.values.slice()`);
      caches.forEach((cache, index) =>
        builder.add({ kind: "effect", value: js`${copy}[${cache}.slot] = ${values[index]}` }),
      );
      builder.add({ kind: "assign", target, value: js`new SmallRec(${r}.shape, ${copy})` });
    }),
    no: [{ kind: "assign", target, value: oneByOne }],
  });
  return read(target);
}

function shapeOf({ unit }: Builder, keys: readonly string[]): Expression {
  return unit.once(`shape ${JSON.stringify(keys)}`, () =>
    unit.constant("shape", js`shapeOf([${keys.map(literal)}])`),
  );
}

/** A cache of where a key is in a record. Optimised code has one for each place, since a place usually meets one shape. */
function keyCache({ unit }: Builder, key: string): Expression {
  const make = (): Expression => unit.constant(`${key}-key`, js`new KeyCache(${literal(key)})`);
  return unit.optimise ? make() : unit.once(`key ${key}`, make);
}

function isConstantKey(key: Expression["literal"]): key is string {
  return typeof key === "string" && key.length <= MAX_CONSTANT_KEY_LENGTH;
}

/** The keys of `k v k v…`, when they are all written out, differ, and fit in a shape. */
function constantKeys(pairs: readonly Expression[]): string[] | undefined {
  const keys = pairs.flatMap(({ literal: key }, index) =>
    index % 2 === 0 && isConstantKey(key) ? [key] : [],
  );
  return new Set(keys).size * 2 === pairs.length && keys.length <= MAX_KEYS_IN_SHAPE ? keys : undefined;
}

function valuesOf(pairs: readonly Expression[]): Expression[] {
  return pairs.filter((_, index) => index % 2 === 1);
}
