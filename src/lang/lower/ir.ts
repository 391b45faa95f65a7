// The intermediate representation, between Twig and JavaScript. Every call's result has a name, so that a function can stop after any call and start
// there again. What is left between the calls are expressions that cannot fail or stop, kept as JavaScript with holes.
// Tests: tests/lang/emit.test.ts

import type { TypeName } from "../../runtime/values.ts";
import type { Literal, Name } from "../ast.ts";
import type { Span } from "../span.ts";
import type { Definition } from "./inline/functions.ts";

/** What the compiler knows of a value. */
export interface Facts {
  readonly type?: TypeName;
  readonly literal?: Literal["value"];
}

export interface Variable {
  /** In JavaScript. A temporary's starts with `$`, until a `let` gives it a better one. */
  name: string;
  /** Null for a global. Top-level code runs once, so all its bindings are globals, and no function has to capture them. */
  owner: Routine | null;
  facts: Facts & { readonly definition?: Definition };
  /** For the source map: the name in the `let` or the parameter that made it. */
  declaredAs?: Name;
  /** For a local function that is only ever called: what each call writes before its own arguments. lift.ts fills it in. */
  firstArguments?: (string | Expression)[];
}

export interface Expression extends Facts {
  readonly parts: readonly (string | Expression)[];
  /** Set when the expression is just a variable. It then has no parts. */
  readonly variable?: Variable;
  /** Whether it needs brackets inside another operator. */
  readonly isOperator?: boolean;
  /** Whether it is a call that may lead to any Twig function, and so to recursion. */
  readonly callsFunction?: boolean;
  /** Set when the expression is a library call or a field, with no effect, so that its user or a pass can do without it. */
  readonly madeBy?: { readonly name: string; readonly args: readonly Expression[] };
  /** For the source map: the Twig that it came from, and the name written there. */
  readonly span?: Span;
  readonly label?: string;
}

export type Statement =
  | Assign
  | { readonly kind: "declare"; readonly target: Variable }
  | { readonly kind: "effect"; readonly value: Expression }
  | { readonly kind: "guard"; readonly test: Expression; readonly failure: Expression }
  | CallStatement
  | Spend
  | Unbox
  | { readonly kind: "if"; readonly test: Expression; readonly yes: Statement[]; readonly no: Statement[] }
  | Block
  | { readonly kind: "break"; readonly block: Block }
  | { readonly kind: "return"; readonly value: Expression }
  /** A tail call. It saves no variables, and only notes its site if the stack unwinds. */
  | { readonly kind: "tail"; readonly value: Expression; readonly site: number }
  /** A tail call of the routine itself. */
  | { readonly kind: "loop"; readonly args: Expression[] };

/** `const target = value`, or a plain assignment to a global or to a variable that was declared. */
export interface Assign {
  readonly kind: "assign";
  readonly target: Variable;
  readonly value: Expression;
  /** Set when the value is arithmetic on these variables, which are numbers by then. */
  readonly operands?: readonly Variable[];
}

export interface CallStatement {
  readonly kind: "call";
  readonly target: Variable;
  readonly value: Expression;
  readonly site: number;
  /** False when the callee can only fail, never be suspended, so that there is nothing to save. */
  readonly resumes: boolean;
  /** How many Twig calls wait here. Inlining makes it more than one. */
  readonly waiting: number;
  /** The variables that the rest of the routine needs. liveness.ts fills it in. */
  live: readonly Variable[];
}

/** Where a routine pays its fuel, when that is not at its start. It is suspended there if there is none. */
export interface Spend extends Pick<CallStatement, "site" | "live"> {
  readonly kind: "spend";
}

/** Checks that a loop's variables are numbers. It stands first in the routine, and runs once, before the loop. See unbox.ts. */
export interface Unbox extends Pick<CallStatement, "site" | "live"> {
  readonly kind: "unbox";
  readonly params: readonly Variable[];
}

/** A statement that the resume function can carry on from. */
export type Pause = CallStatement | Spend | Unbox;

export interface Block {
  readonly kind: "block";
  readonly label: string;
  readonly body: Statement[];
}

/** One `fn`, or the top level of the program. */
export interface Routine {
  /** The function itself. */
  readonly self: Variable;
  /** Its Twig name, or "". */
  readonly title: string;
  readonly span: Span;
  readonly site: number;
  readonly isOptimised: boolean;
  readonly params: Variable[];
  /** Once it is printed, emit.ts drops them. */
  body: Statement[];
  /** How many of the first statements run once, before the routine's loop. */
  beforeLoop: number;
  /** Roughly how much work one pass through it is: 1 for each form, and more for a call. */
  weight: number;
  /** Whether it calls anything, apart from itself in a loop and the slow paths of inlined operations. */
  calls: "nothing" | "natives" | "functions";
  /** The parameters that its loop walks with a counter. See walk.ts. */
  walks?: ReadonlyMap<Variable, Walk>;

  // The rest comes from liveness.ts.
  /** The variables of enclosing routines that it reads. */
  captures: Variable[];
  /** All the variables that it reads or writes, globals aside. */
  variables: Variable[];
  /** Whether its variables live in an array, because they are too many for the stack or to save one by one. */
  isLarge: boolean;
}

export interface Walk {
  /** How many items the loop has passed, and that count after one more `list/tail`. */
  readonly passed: Variable;
  readonly next: Expression;
  /** The list that the parameter now stands for. */
  readonly rest: Expression;
}

/** A declaration at the top of `__run`: `const variable = value`, or `let variable` when there is no value yet. */
export interface Global {
  readonly variable: Variable;
  readonly value: Expression | null;
}

type Hole = Expression | readonly Expression[] | number | string;

/** js`f(${args})`. An array is written with commas between, and a string as it is. */
export function js(texts: TemplateStringsArray, ...holes: Hole[]): Expression {
  // An array that grows by `push` has room for 17 items or more, and a large function holds a great many of these.
  const parts = new Array<string | Expression>(2 * holes.length + 1);
  parts[0] = texts[0];
  for (let index = 0; index < holes.length; index++) {
    const hole = holes[index];
    parts[2 * index + 1] =
      typeof hole !== "object" ? String(hole) : "parts" in hole ? hole : joined(hole, ", ");
    parts[2 * index + 2] = texts[index + 1];
  }
  return { parts };
}

/** Like js, for an expression whose outermost part is an operator. It brackets the operators in its holes. */
export function operator(
  texts: TemplateStringsArray,
  ...holes: (Expression | number | string)[]
): Expression {
  return {
    parts: js(texts, ...holes.map((hole) => (typeof hole === "object" ? bracketed(hole) : hole))).parts,
    isOperator: true,
  };
}

/** a + b + c */
export function chain(operands: readonly Expression[], sign: string): Expression {
  return operands.length === 1
    ? operands[0]
    : { ...joined(operands.map(bracketed), ` ${sign} `), isOperator: true };
}

function joined(items: readonly Expression[], separator: string): Expression {
  const parts: (string | Expression)[] = [];
  for (const item of items) parts.push(parts.length === 0 ? "" : separator, item);
  return { parts: parts.slice() };
}

function bracketed(expression: Expression): Expression {
  return expression.isOperator ? { parts: ["(", expression, ")"] } : expression;
}

export function variablesIn(expression: Expression, found: Variable[] = []): Variable[] {
  if (expression.variable) found.push(expression.variable);
  for (const part of expression.parts) if (typeof part !== "string") variablesIn(part, found);
  return found;
}

export function canPause(statement: Statement): statement is Pause {
  return statement.kind === "call" ? statement.resumes : "live" in statement;
}

export function typed(type: TypeName | undefined, expression: Expression): Expression {
  return { ...expression, type };
}

const NO_PARTS: Expression["parts"] = [];

export function read(variable: Variable): Expression {
  return { parts: NO_PARTS, variable, type: variable.facts.type, literal: variable.facts.literal };
}

/** The variable, at the place that gives it its value. */
export function declaration(variable: Variable): Expression {
  return variable.declaredAs ? labelled(read(variable), variable.declaredAs) : read(variable);
}

/** Marks the expression, for the source map, as standing for that name. */
export function labelled(expression: Expression, { name, span }: Pick<Name, "name" | "span">): Expression {
  return { ...expression, span, label: name };
}

/** A value as JavaScript text. This is the only way that a program's own text gets into the output, names aside. */
export function literal(value: Literal["value"]): Expression {
  const type = value === null ? "nil" : (typeof value as TypeName);
  let text = Object.is(value, -0) ? "-0" : JSON.stringify(value);
  // These two are legal in a string, but tools that read source maps count them as line ends.
  if (type === "string") text = text.replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
  return { parts: [text], type, literal: value, isOperator: text.startsWith("-") };
}
