// Lowers the forms that choose: if, cond, and, or. A form is lowered for its position, so the output has no variable that it
// does not need. Clauses follow one another rather than nest, so a thousand of them are no deeper than two.
// Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import type { TypeName } from "../../runtime/values.ts";
import type { Body, Cond, Form, If, Logic } from "../ast.ts";
import type { Builder } from "./builder.ts";
import { type Block, type Expression, literal, type Variable } from "./ir.ts";
import type { Lowerer } from "./lower.ts";

/** What becomes of a form's value. */
export type Position = "return" | "discard" | Join;

/** The variable that the branches of a choice all assign to, and the types that they give it. */
export interface Join {
  readonly target: Variable;
  readonly types: Set<TypeName | undefined>;
}

export function deliver(builder: Builder, value: Expression, position: Position): void {
  if (position === "return") builder.add({ kind: "return", value });
  else if (position !== "discard") {
    position.types.add(builder.typeOf(value));
    builder.add({ kind: "assign", target: position.target, value });
  }
}

export function lowerChoice(lowerer: Lowerer, form: If | Cond | Logic, position: Position): void {
  if (form.kind === "if") {
    const { test, consequent, alternative } = form;
    ifElse(lowerer, test, [consequent], alternative ? [alternative] : [], position);
  } else if (form.kind !== "cond") logic(lowerer, form, position);
  else if (form.clauses.length === 1)
    ifElse(lowerer, form.clauses[0].test, form.clauses[0].body, form.otherwise, position);
  else cond(lowerer, form, position);
}

// (if test a b)  →  if (t !== false && t !== null) { a } else { b }
function ifElse(
  lowerer: Lowerer,
  condition: Form,
  consequent: Body,
  alternative: Body,
  position: Position,
): void {
  const { builder } = lowerer;
  const test = builder.isTruthy(lowerer.value(condition));
  const yes = builder.branch([], () => lowerer.body(consequent, position));
  if (position === "return") {
    builder.add({ kind: "if", test, yes, no: [] });
    builder.conditionally(() => lowerer.body(alternative, position));
  } else
    builder.add({ kind: "if", test, yes, no: builder.branch([], () => lowerer.body(alternative, position)) });
}

// (cond (t a) (u b) (else c))  →  done: { if (t) { a; break done; } if (u) { b; break done; } c }
function cond(lowerer: Lowerer, { clauses, otherwise }: Cond, position: Position): void {
  withExit(lowerer.builder, position, (exitIf) => {
    for (const { test, body } of clauses)
      exitIf(lowerer.builder.isTruthy(lowerer.value(test)), () => lowerer.body(body, position));
    lowerer.body(otherwise, position);
  });
}

// (or a b)  →  done: { if (a !== false && a !== null) { a; break done; } b }
function logic(lowerer: Lowerer, { kind, operands }: Logic, position: Position): void {
  const { builder } = lowerer;
  const last = operands.at(-1);
  if (!last) return deliver(builder, literal(kind === "and" ? true : null), position);
  withExit(builder, position, (exitIf) => {
    for (const operand of operands.slice(0, -1)) {
      const value = lowerer.value(operand);
      const isBoolean = builder.typeOf(value) === "boolean";
      const held = isBoolean ? value : builder.simple(value);
      const decides = kind === "or" ? builder.isTruthy(held) : builder.isFalsy(held);
      exitIf(decides, () => deliver(builder, isBoolean ? literal(kind === "or") : held, position));
    }
    lowerer.form(last, position);
  });
}

type ExitIf = (test: Expression, build: () => void) => void;

/** A run of tests, each of which may end the form. In tail position each branch returns, and needs no block to leave. */
function withExit(builder: Builder, position: Position, build: (exitIf: ExitIf) => void): void {
  const block: Block | null =
    position === "return" ? null : { kind: "block", label: builder.unit.names.local("done"), body: [] };
  const exitIf: ExitIf = (test, branch) => {
    const yes = builder.branch([], branch);
    if (block) yes.push({ kind: "break", block });
    builder.add({ kind: "if", test, yes, no: [] });
  };
  if (!block) return builder.conditionally(() => build(exitIf));
  builder.branch(block.body, () => build(exitIf));
  builder.add(block);
}

/** The forms in tail position. */
export function tailsOf(form: Form | null | undefined): Form[] {
  switch (form?.kind) {
    case "do":
      return tailsOf(form.body.at(-1));
    case "if":
      return [form.consequent, form.alternative].flatMap(tailsOf);
    case "cond":
      return [...form.clauses.map(({ body }) => body), form.otherwise].flatMap((body) =>
        tailsOf(body.at(-1)),
      );
    case "and":
    case "or":
      return tailsOf(form.operands.at(-1));
    default:
      return form ? [form] : [];
  }
}
