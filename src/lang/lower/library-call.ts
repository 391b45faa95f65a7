// Lowers a direct call of a library function: the checks that its signature asks for, then inline code or the native itself.
// Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import { type LibraryFunction, paramAt, type ParamType } from "../../runtime/define.ts";
import type { TypeName } from "../../runtime/values.ts";
import type { Call } from "../ast.ts";
import type { Builder, Outcome, PendingCall } from "./builder.ts";
import { INLINE_DATA } from "./inline/data.ts";
import { INLINE_NUMBERS } from "./inline/numbers.ts";
import { INLINE_PIXELS } from "./inline/pixels.ts";
import { chain, type Expression, js, labelled, literal, operator, typed } from "./ir.ts";

/** One call, with its arguments evaluated and checked against the signature. */
export interface LibraryCall {
  readonly builder: Builder;
  readonly args: readonly Expression[];
  readonly site: number;
  /** Fails when `test` holds, with the message that the native gives for these arguments. They must be variables or literals. */
  rejectIf(this: void, test: Expression, args?: readonly Expression[]): void;
  /** `fast` when `test` holds, and otherwise the native's answer for these arguments. */
  orNative(this: void, test: Expression, fast: Expression, args: readonly Expression[]): PendingCall;
}

/** Makes the inline code for a call. Undefined means that the native, the library's own JavaScript, is called. */
export type Inline = (call: LibraryCall) => Outcome | undefined;

const INLINE: ReadonlyMap<string, Inline> = new Map(
  Object.entries({ ...INLINE_NUMBERS, ...INLINE_DATA, ...INLINE_PIXELS }),
);
/** The plain output writes in place only what JavaScript has an operator or a constructor for. */
const PLAIN_INLINE = new Map(
  [...INLINE].filter(([name]) => /^(\W+|not|nil\?|list|(ref|bit)\/.+)$/.test(name)),
);
/** Past this many arguments, checking them in a loop at run time is as quick, and far shorter. */
const MAX_CHECKED_INLINE = 72;

export function callNative(
  builder: Builder,
  libraryFunction: LibraryFunction,
  given: readonly Expression[],
  { span, callee }: Call,
): Outcome {
  const site = builder.site(span, { subject: libraryFunction.name });
  if (given.length > MAX_CHECKED_INLINE && libraryFunction.name !== "list") {
    builder.noteCall("natives");
    return {
      call: typed(libraryFunction.returns, js`callLibrary(${literal(libraryFunction.name)}, [${given}])`),
      site,
      callee: "unknown",
    };
  }
  const args = checkArguments(builder, libraryFunction, given, site);
  const native = (): Expression =>
    labelled(builder.unit.native(libraryFunction), { name: libraryFunction.name, span: callee.span });
  const pending = (call: Expression): PendingCall => ({
    call: typed(libraryFunction.returns, call),
    site,
    callee: libraryFunction.quick ? "quick" : "unknown",
  });
  const inlined = inlineFor(
    builder,
    libraryFunction,
  )?.({
    builder,
    args,
    site,
    rejectIf: (test, shown = args) =>
      builder.add({ kind: "guard", test, failure: js`reject(${site}, ${shown})` }),
    orNative: (test, fast, slow) =>
      pending(
        operator`${withoutBrackets(test)} ? ${withoutBrackets(fast)} : ${nativeCall(native(), libraryFunction, slow)}`,
      ),
  });
  if (inlined) return inlined;
  const callsFunction = libraryFunction.name === "apply";
  builder.noteCall(callsFunction ? "functions" : "natives");
  return pending({ ...nativeCall(native(), libraryFunction, args), callsFunction });
}

function inlineFor({ unit }: Builder, { name }: LibraryFunction): Inline | undefined {
  return (unit.optimise ? INLINE : PLAIN_INLINE).get(name);
}

function withoutBrackets(expression: Expression): Expression {
  return { ...expression, isOperator: false };
}

// (math/min a b c)  →  math_min(a, [b, c])
function nativeCall(
  native: Expression,
  libraryFunction: LibraryFunction,
  args: readonly Expression[],
): Expression {
  const fixed = libraryFunction.params.length - 1;
  const passed =
    libraryFunction.most === Infinity ? [...args.slice(0, fixed), js`[${args.slice(fixed)}]`] : args;
  return js`${native}(${passed})`;
}

// (list/set xs i x)  →  if (!(xs instanceof List) || !isWhole(i)) return reject(site, xs, i, x);
export function checkArguments(
  builder: Builder,
  libraryFunction: LibraryFunction,
  given: readonly Expression[],
  site: number,
): readonly Expression[] {
  const isSure = given.map((arg, index) => isKnownToFit(builder, arg, paramAt(libraryFunction, index).type));
  if (!isSure.includes(false)) return given;
  const args = given.map((arg) => builder.simple(arg));
  const tests: Expression[] = [];
  args.forEach((arg, index) => {
    const { type } = paramAt(libraryFunction, index);
    if (type === "any" || isKnownToFit(builder, arg, type)) return;
    tests.push(
      type === "finite" && inlineFor(builder, libraryFunction) ? isNotFinite(arg) : hasWrongType(arg, type),
    );
    builder.prove(arg, typeFor(type));
  });
  builder.add({
    kind: "guard",
    test: chain(tests, "||"),
    failure: js`reject(${site}, ${args})`,
  });
  return args;
}

function isKnownToFit(builder: Builder, arg: Expression, type: ParamType): boolean {
  if (type === "finite") return Number.isFinite(arg.literal);
  if (type === "whole") return Number.isInteger(arg.literal);
  return type === "any" || builder.typeOf(arg) === type;
}

function typeFor(type: Exclude<ParamType, "any">): TypeName {
  return type === "finite" || type === "whole" ? "number" : type;
}

/** Longer than `!isFinite(x)`, but it lets an engine keep a 32-bit number as one. */
function isNotFinite(x: Expression): Expression {
  return js`typeof ${x} !== "number" || ((${x} | 0) !== ${x} && !isFinite(${x}))`;
}

function hasWrongType(arg: Expression, type: Exclude<ParamType, "any">): Expression {
  switch (type) {
    case "finite":
      return js`!isFinite(${arg})`;
    case "whole":
      return js`!isWhole(${arg})`;
    case "list":
      return js`!(${arg} instanceof List)`;
    case "record":
      return js`!(${arg} instanceof Rec)`;
    case "ref":
      return js`!(${arg} instanceof Ref)`;
    default:
      return js`typeof ${arg} !== "${type}"`;
  }
}
