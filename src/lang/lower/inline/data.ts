// Inlines the usual cases of reading and making lists, records and refs.
// It knows the fields of List, Tuple, SmallRec, TinyRec and KeyCache. Tests: tests/laws/compiler.test.ts

import { MAX_TUPLE_LENGTH } from "../../../runtime/data/list.ts";
import { MAX_KEYS_IN_SHAPE, MAX_TINY_KEYS } from "../../../runtime/data/record.ts";
import type { Name } from "../../ast.ts";
import type { Builder } from "../builder.ts";
import { chain, type Expression, js, labelled, literal, operator, read, typed } from "../ir.ts";
import type { Inline, LibraryCall } from "../library-call.ts";

/** A key may come from a name, and each use of it is written out, so a long one would swell the output. */
const MAX_CONSTANT_KEY_LENGTH = 64;

export const INLINE_DATA: Readonly<Record<string, Inline>> = {
  // (list a b)  →  new Tuple(2, a, b)   or   new List([a, b], 0, 2, null)
  list: ({ builder, args }) => {
    // A top-level list is made only once, and is often a table, which is quicker to index as an array.
    const isMadeOften = builder.unit.optimise && !builder.origin.isTopLevel;
    const isTuple = isMadeOften && args.length > 0 && args.length <= MAX_TUPLE_LENGTH;
    const list = isTuple
      ? js`new Tuple(${args.length}, ${args})`
      : js`new List([${args}], 0, ${args.length}, null)`;
    return { ...typed("list", list), madeBy: { name: "list", args } };
  },

  // (len xs)  →  xs instanceof List ? xs.length : len(xs)
  len: ({ builder, args, orNative }) => {
    const xs = builder.named(args[0]);
    const madeBy = { name: "len", args: [xs] };
    if (builder.typeOf(xs) === "list") return { ...typed("number", js`${xs}.length`), madeBy };
    const outcome = orNative(js`${xs} instanceof List`, js`${xs}.length`, [xs]);
    return { ...outcome, call: { ...outcome.call, madeBy } };
  },

  // (get xs i)  →  xs is a list with no overlay, and i an index in it ? xs.items[xs.start + i] : get(xs, i)
  // (get xs 1)  →  xs?.item1 !== void 0 ? xs.item1 : the same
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
    const outcome = orNative(chain(tests, "&&"), js`${xs}.items[${xs}.start + ${i}]`, [xs, i]);
    const field = isIndex(i.literal) && i.literal < MAX_TUPLE_LENGTH && `item${i.literal}`;
    const call = field
      ? operator`${xs}?.${field} !== void 0 ? ${xs}.${field} : ${outcome.call}`
      : outcome.call;
    return { ...outcome, call: { ...call, madeBy: { name: "get", args: [xs, i] } } };
  },

  // The library's own `get`, for an index that is known to be there.
  item: ({ builder, args }) => itemAt(builder.named(args[0]), builder.named(args[1])),

  // (list/head xs)  →  xs.length === 0 ? null : xs.items[xs.start + 0]
  "list/empty?": onList("list/empty?", (xs) => typed("boolean", operator`${xs}.length === 0`)),
  "list/head": onList("list/head", (xs) => operator`${xs}.length === 0 ? null : ${itemAt(xs, literal(0))}`),
  "list/tail": onList("list/tail", (xs) =>
    typed("list", operator`${xs}.length === 0 ? ${xs} : ${xs}.slice(1, ${xs}.length)`),
  ),

  "add!": ({ builder, args: [out, x] }) => {
    builder.add({ kind: "effect", value: js`${out}.items[${out}.length++] = ${x}` });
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

  // (rec/new "x" a "y" b)  →  new TinyRec(shape, a, b)   or, with more keys,   new SmallRec(shape, [a, b, …])
  "rec/new": ({ builder, args }) => {
    const keys = constantKeys(args);
    if (!keys) return undefined;
    return typed("record", newRecord(shapeOf(builder, keys), valuesOf(args)));
  },

  // (rec/get r "x")  →  r.shape === x_key.shape ? r.valueAt(x_key.slot) : x_key.get(r, null)
  "rec/get": ({ builder, args: [record, key, fallback = literal(null)] }) => {
    if (!isConstantKey(key.literal)) return undefined;
    const [r, cache] = [builder.named(record), keyCache(builder, key.literal)];
    return builder.hold(
      js`${r}.shape === ${cache}.shape ? ${r}.valueAt(${cache}.slot) : ${cache}.get(${r}, ${fallback})`,
    );
  },

  "rec/set": setFields,
};

/** Marks the code with the call that it stands for, which passes/walk.ts looks for. */
function onList(name: string, code: (xs: Expression) => Expression): Inline {
  return ({ builder, args }) => {
    const xs = builder.named(args[0]);
    return { ...code(xs), madeBy: { name, args: [xs] } };
  };
}

function isIndex(value: Expression["literal"]): value is number {
  return typeof value === "number" && value >>> 0 === value;
}

export function itemAt(xs: Expression, i: Expression): Expression {
  return operator`${xs}.overlay === null ? ${xs}.items[${xs}.start + ${i}] : ${xs}.at(${i})`;
}

// r.x  →  r !== null && r.shape === x_key.shape ? r.valueAt(x_key.slot) : x_key.field(site, r)
//      or, with a guess:  … r.shape === shape ? r.value0 : …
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
  const field = guess ? valueOf(r, guess, key.name) : js`${r}.valueAt(${cache}.slot)`;
  const slow = js`${cache}.field(${site}, ${r})`;
  const call = builder.unit.optimise ? js`${isThere}${r}.shape === ${shape} ? ${field} : ${slow}` : slow;
  const value = builder.settle({
    call: { ...call, madeBy: { name: `.${key.name}`, args: [r] } },
    site,
    callee: "quick",
  });
  builder.prove(r, "record");
  return value;
}

// (rec/set r "x" a)  →  if (r.shape === x_key.shape || x_key.remember(r)) { copy r, and put a at x_key.slot } else x_key.set(r, a)
//                    or, with a guess:  r.shape === shape ? new TinyRec(shape, a, r.value1) : x_key.set(r, a)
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
    const slots = guess.map((key) => values[keys.indexOf(key)] ?? valueOf(r, guess, key));
    return builder.hold(
      typed("record", js`${r}.shape === ${shape} ? ${newRecord(shape, slots)} : ${oneByOne}`),
    );
  }

  const target = builder.temporary("record");
  builder.add({ kind: "declare", target });
  builder.add({
    kind: "if",
    test: chain(
      caches.map((cache) => operator`${r}.shape === ${cache}.shape || ${cache}.remember(${r})`),
      "&&",
    ),
    yes: builder.branch([], () => {
      const copy = builder.hold(js`${r}.copy()`);
      caches.forEach((cache, index) =>
        builder.add({ kind: "effect", value: js`${copy}.put(${cache}.slot, ${values[index]})` }),
      );
      builder.add({ kind: "assign", target, value: copy });
    }),
    no: [{ kind: "assign", target, value: oneByOne }],
  });
  return read(target);
}

function newRecord(shape: Expression, values: readonly Expression[]): Expression {
  return values.length > MAX_TINY_KEYS
    ? js`new SmallRec(${shape}, [${values}])`
    : js`new TinyRec(${[shape, ...values]})`;
}

/** The key's value in a record that has just these keys. */
function valueOf(r: Expression, keys: readonly string[], key: string): Expression {
  const slot = keys.indexOf(key);
  return keys.length > MAX_TINY_KEYS ? js`${r}.values[${slot}]` : js`${r}.value${slot}`;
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
