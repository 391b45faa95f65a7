// A plain interpreter of Twig, to hold the compiler to. It shares only the parser with it, and has enough of the library for
// random-program.ts. Lists are arrays and records are Maps. An error is its place and the places of the calls that led there.

import { parse } from "../../src/lang/parser.ts";

const MAX_STEPS = 20_000;
const MAX_PENDING = 200;
const MAX_TAIL_PLACES = 8;

class Failure extends Error {
  constructor(trace) {
    super();
    this.trace = trace;
  }
}
class TooLong extends Error {}
class Ref {
  constructor(value) {
    this.value = value;
  }
}

let output;
let steps;
/** Every call that has not returned, tail calls too. Its `place` is an offset in the source, or null if the library made it. */
let pending;

/** `places` is empty when the program ends well. The result is null when it takes too long to tell. */
export function interpret(source) {
  [output, steps, pending] = [[], 0, []];
  try {
    const value = body(parse(source, "main.tw").trees, null, false);
    return { output, value: show(value), places: [], leftOut: 0 };
  } catch (error) {
    if (error instanceof Failure) return { output, value: "nil", ...error.trace };
    if (error instanceof TooLong) return null;
    throw error;
  }
}

function fail(place = null) {
  const [here, ...callers] = [...pending, { place }].filter((made) => made.place !== null).reverse();
  const places = new Set();
  const chain = new Set();
  let leftOut = 0;
  for (const caller of callers.filter(({ kind }) => kind !== "loop")) {
    if (caller.kind === "waiting") chain.clear();
    else if (chain.has(caller.place) || chain.size === MAX_TAIL_PLACES) {
      leftOut++;
      continue;
    } else chain.add(caller.place);
    places.add(caller.place);
  }
  throw new Failure({ places: [here.place, ...places], leftOut });
}

function step(amount = 1) {
  if ((steps += amount) > MAX_STEPS || pending.length > MAX_PENDING) throw new TooLong();
}

const isLet = (tree) => tree.kind === "group" && tree.items[0].name === "let";
const isTruthy = (value) => value !== false && value !== null;

function body(trees, outer, isTail, params = []) {
  let scope = { outer, cells: new Map(params) };
  for (const { items } of trees.filter(isLet))
    if (!scope.cells.has(items[1].name)) scope.cells.set(items[1].name, {});
  let value = null;
  for (const tree of trees) {
    if (!isLet(tree)) {
      value = evaluate(tree, scope, isTail && tree === trees.at(-1));
      continue;
    }
    const [, { name }, form] = tree.items;
    value = noting(tree, () => evaluate(form, scope, false));
    const cell = find(scope, name);
    if (cell.value === undefined) cell.value = value;
    else scope = { outer: scope, cells: new Map([[name, { value }]]) };
    if (form.items?.[0].name === "fn") Object.assign(value, { title: name, cell: find(scope, name) });
  }
  return value;
}

function find(scope, name) {
  return scope ? (scope.cells.get(name) ?? find(scope.outer, name)) : { value: LIBRARY[name] };
}

/** Each form in brackets that gave a value, in the order that they began, as its offset and the value. */
export function interpretWithValues(source) {
  given = [];
  try {
    const result = interpret(source);
    const values = given.filter(([, value]) => value !== undefined);
    return result && { ...result, values: values.map(([place, value]) => [place, show(value)]) };
  } catch (error) {
    if (error instanceof TooLong) return null;
    throw error;
  } finally {
    given = null;
  }
}

let given = null;

function noting(tree, run) {
  if (!given || tree.kind !== "group") return run();
  const entry = [tree.span.start];
  given.push(entry);
  return (entry[1] = run());
}

function evaluate(tree, scope, isTail) {
  return noting(tree, () => evaluateForm(tree, scope, isTail));
}

function evaluateForm(tree, scope, isTail) {
  step();
  const place = tree.span.start;
  if (tree.kind === "literal") return tree.value;
  if (tree.kind === "name") {
    const { value } = find(scope, tree.name);
    if (value === undefined) fail(place);
    return tree.fields.reduce((r, key) => (r instanceof Map && r.has(key) ? r.get(key) : fail(place)), value);
  }
  const [head, ...rest] = tree.items;
  const holds = (test) => isTruthy(evaluate(test, scope, false));
  switch (head.name) {
    case "do":
      return body(rest, scope, isTail);
    case "fn":
      return { params: rest[0].items, trees: rest.slice(1), scope };
    case "if":
      return body(holds(rest[0]) ? [rest[1]] : rest.slice(2), scope, isTail);
    case "when":
      return holds(rest[0]) ? body(rest.slice(1), scope, isTail) : null;
    case "cond": {
      const clause = rest.find(({ items: [test] }) => test.name === "else" || holds(test));
      return clause ? body(clause.items.slice(1), scope, isTail) : null;
    }
    case "and":
    case "or": {
      let value = head.name === "and" ? true : null;
      for (const operand of rest) {
        value = evaluate(operand, scope, isTail && operand === rest.at(-1));
        if (isTruthy(value) === (head.name === "or")) break;
      }
      return value;
    }
    default: {
      const [callee, ...args] = tree.items.map((item) => evaluate(item, scope, false));
      if (!isTail) return call(callee, args, place);
      const isOwnName = callee === pending.at(-1).callee && callee.cell === find(scope, head.name);
      return call(callee, args, place, isOwnName ? "loop" : "tail");
    }
  }
}

function call(callee, args, place = null, kind = "waiting") {
  step(args.length);
  if (typeOf(callee) !== "function") fail(place);
  if (callee.params ? callee.params.length !== args.length : !callee.accepts.test(signatureOf(args)))
    fail(place);
  if (callee === LIBRARY.apply) return call(args[0], args[1], place, kind);
  pending.push({ callee, place, kind: callee.params ? kind : "waiting" });
  const params = callee.params?.map(({ name }, index) => [name, { value: args[index] }]);
  const value = params ? body(callee.trees, callee.scope, true, params) : callee.run(...args);
  pending.pop();
  step(value?.length ?? 0);
  return value;
}

function typeOf(value) {
  if (value === null) return "nil";
  if (typeof value !== "object") return typeof value;
  if (Array.isArray(value)) return "list";
  if (value instanceof Map) return "record";
  return value instanceof Ref ? "ref" : "function";
}

/** A letter for each argument. `i` is a whole number, and `n` any other. */
function signatureOf(args) {
  const letters = {
    nil: "0",
    boolean: "b",
    number: "n",
    string: "s",
    list: "l",
    record: "r",
    ref: "c",
    function: "f",
  };
  return args.map((arg) => (Number.isInteger(arg) ? "i" : letters[typeOf(arg)])).join("");
}

function show(value) {
  step();
  switch (typeOf(value)) {
    case "string":
      return JSON.stringify(value);
    case "list":
      return `(${["list", ...value.map(show)].join(" ")})`;
    case "record":
      return `(${["rec/new", ...[...value].flat().map(show)].join(" ")})`;
    case "ref":
      return "<ref>";
    case "function":
      return value.title ? `<fn ${value.title}>` : "<fn>";
    default:
      return String(value ?? "nil");
  }
}

const bare = (value) => (typeof value === "string" ? value : show(value));

function equal(a, b) {
  step();
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((x, i) => equal(x, b[i]));
  if (!(a instanceof Map && b instanceof Map)) return false;
  return a.size === b.size && [...a].every(([key, x]) => equal(x, b.get(key)));
}

function withPairs(record, ...pairs) {
  const copy = new Map(record);
  for (let index = 0; index < pairs.length; index += 2) copy.set(pairs[index], pairs[index + 1]);
  return copy;
}

function modulo(a, b) {
  if (b === 0) fail();
  const remainder = a % b;
  const wrapped = remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
  return wrapped === b ? 0 : wrapped;
}

function sortBy(xs, keys) {
  if (!/^([in]*|s*)$/.test(signatureOf(keys))) fail();
  // NaN has no place in any order.
  if (keys.some(Number.isNaN)) throw new TooLong();
  return [...xs.keys()]
    .sort((i, j) => (keys[i] < keys[j] ? -1 : Number(keys[i] > keys[j])))
    .map((i) => xs[i]);
}

const real = (x) => (Number.isFinite(x) ? x : fail());
const divide = (a, b) => (b === 0 ? fail() : a / b);
const ordered = (holds) => ["[in]{2,}|s{2,}", (...xs) => xs.slice(1).every((x, i) => holds(xs[i], x))];
const itemsOf = (xs) => (typeof xs === "string" ? [...xs] : xs);
const over = (method) => ["lf", (xs, f) => xs[method]((x) => isTruthy(call(f, [x]))) ?? null];

/** Each has a pattern for the signatures that it accepts. */
const FUNCTIONS = {
  print: [".*", (...xs) => (output.push(xs.map(bare).join(" ")), null)],
  str: [".*", (...xs) => xs.map(bare).join("")],
  "=": [".+", (a, ...others) => others.every((b) => equal(a, b))],
  "!=": ["..", (a, b) => !equal(a, b)],
  "<": ordered((a, b) => a < b),
  ">": ordered((a, b) => a > b),
  "<=": ordered((a, b) => a <= b),
  ">=": ordered((a, b) => a >= b),
  not: [".", (x) => !isTruthy(x)],
  "nil?": [".", (x) => x === null],
  "type-of": [".", typeOf],
  "+": ["[in]*", (...xs) => xs.reduce((a, b) => a + b, 0)],
  "*": ["[in]*", (...xs) => xs.reduce((a, b) => a * b, 1)],
  "-": ["[in]+", (...xs) => (xs.length === 1 ? -xs[0] : xs.reduce((a, b) => a - b))],
  "/": ["[in]+", (...xs) => (xs.length === 1 ? divide(1, xs[0]) : xs.reduce(divide))],
  "%": ["[in]{2}", modulo],
  "math/min": ["[in]+", (...xs) => real(Math.min(...xs))],
  "math/max": ["[in]+", (...xs) => real(Math.max(...xs))],
  "math/abs": ["[in]", (x) => real(Math.abs(x))],
  "math/floor": ["[in]", (x) => real(Math.floor(x))],
  list: [".*", (...xs) => xs],
  len: ["[lsr]", (xs) => xs.size ?? itemsOf(xs).length],
  get: ["[ls]i|rs", (xs, i) => (xs instanceof Map ? xs.get(i) : itemsOf(xs)[i]) ?? null],
  push: ["l.", (xs, x) => [...xs, x]],
  times: [
    "if",
    (n, f) => {
      for (let i = 0; i < n; i++) call(f, [i]);
      return null;
    },
  ],
  apply: ["fl"],
  error: [".", () => fail()],
  and: [".*", (...xs) => xs.reduce((a, b) => (isTruthy(a) ? b : a), true)],
  or: [".*", (...xs) => xs.reduce((a, b) => (isTruthy(a) ? a : b), null)],
  "list/cons": [".l", (x, xs) => [x, ...xs]],
  "list/head": ["l", (xs) => xs[0] ?? null],
  "list/tail": ["l", (xs) => xs.slice(1)],
  "list/empty?": ["l", (xs) => xs.length === 0],
  "list/set": ["li.", (xs, i, x) => (i >= 0 && i < xs.length ? xs.with(i, x) : fail())],
  "list/concat": ["l*", (...lists) => lists.flat()],
  "list/contains?": ["l.", (xs, x) => xs.some((item) => equal(x, item))],
  "list/map": ["lf", (xs, f) => xs.map((x) => call(f, [x]))],
  "list/map-indexed": ["lf", (xs, f) => xs.map((x, i) => call(f, [x, i]))],
  "list/each": ["lf", (xs, f) => xs.forEach((x) => call(f, [x])) ?? null],
  "list/reduce": ["l.f", (xs, init, f) => xs.reduce((result, x) => call(f, [result, x]), init)],
  "list/filter": over("filter"),
  "list/find": over("find"),
  "list/any?": over("some"),
  "list/all?": over("every"),
  "list/sort-by": [
    "lf",
    (xs, f) =>
      sortBy(
        xs,
        xs.map((x) => call(f, [x])),
      ),
  ],
  "rec/new": ["(s.)*", (...pairs) => withPairs([], ...pairs)],
  "rec/set": ["r(s.)+", withPairs],
  "rec/get": ["rs.?", (r, key, fallback = null) => (r.has(key) ? r.get(key) : fallback)],
  "rec/has?": ["rs", (r, key) => r.has(key)],
  "rec/update": ["rsf", (r, key, f) => (r.has(key) ? withPairs(r, key, call(f, [r.get(key)])) : fail())],
  "rec/remove": ["rs", (r, key) => new Map([...r].filter(([other]) => other !== key))],
  "rec/merge": ["rr", (a, b) => new Map([...a, ...b])],
  "ref/new": [".", (x) => new Ref(x)],
  "ref/get": ["c", (ref) => ref.value],
  "ref/set": ["c.", (ref, x) => (ref.value = x)],
  "ref/update": ["cf", (ref, f) => (ref.value = call(f, [ref.value]))],
};

const LIBRARY = Object.fromEntries(
  Object.entries(FUNCTIONS).map(([title, [pattern, run]]) => [
    title,
    { title, accepts: new RegExp(`^(${String(pattern)})$`), run },
  ]),
);
