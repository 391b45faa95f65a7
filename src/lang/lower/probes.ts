// Puts probes round each form, for the inspector's build. A tail call stays one: it gets a probe before it and none after.
// Assumes that nothing is inlined. Tests: tests/laws/probes.test.ts

import type { Fn, Form } from "../ast.ts";
import type { Point } from "../program.ts";
import type { Builder } from "./builder.ts";
import { type Expression, js, read } from "./ir.ts";

const IN_LIBRARY = -1;

export class Probes {
  readonly points: Point[] = [];
  /** The forms that are being lowered, and have their probes already. */
  private readonly open = new Set<Form>();
  /** The point of the function that is being lowered. */
  private owner: number | null = null;

  /** The library's own forms show nowhere. Only its calls are probed, so that a callback's result is known. */
  wants(form: Form, { origin }: Builder): boolean {
    return !this.open.has(form) && (origin.library === undefined || form.kind === "call");
  }

  // (f x)  →  probe.begin(1); probe.value(2, x); const $1 = f(x); probe.end($1);
  around(form: Form, builder: Builder, lower: () => Expression): Expression {
    const point = this.addForm(form, builder);
    const isAtom = form.kind === "name" || form.kind === "literal";
    if (!isAtom) call(builder, js`begin(${point})`);
    const value = builder.simple(this.inside(form, lower));
    call(builder, isAtom ? js`value(${point}, ${value})` : js`end(${value})`);
    return value;
  }

  // (f x), last in a function  →  probe.beginTail(1); probe.value(2, x); return f(x);
  beforeTail(form: Form, builder: Builder, lower: () => void): void {
    if (builder.origin.library === undefined) call(builder, js`beginTail(${this.addForm(form, builder)})`);
    this.inside(form, lower);
  }

  // (fn (x) …)  →  function f(x) { probe.enter(1, [x]); … }
  inFunction({ span, params }: Fn, builder: Builder, lower: () => void): void {
    if (builder.origin.library !== undefined) return lower();
    const { owner } = this;
    const names = params.map(({ name, span: at }) => ({ name, span: at }));
    this.owner =
      this.points.push({ kind: "function", span, owner, name: builder.origin.title, params: names }) - 1;
    call(builder, js`enter(${this.owner}, [${builder.routine.params.map(read)}])`);
    lower();
    this.owner = owner;
  }

  beforeWrite(builder: Builder, ref: Expression): void {
    call(builder, js`write(${ref})`);
  }

  private inside<Result>(form: Form, lower: () => Result): Result {
    this.open.add(form);
    const result = lower();
    this.open.delete(form);
    return result;
  }

  private addForm(form: Form, { origin }: Builder): number {
    if (origin.library !== undefined) return IN_LIBRARY;
    const named = form.kind === "let" ? form.name : form.kind === "call" ? form.callee : form;
    const name = named.kind === "name" ? [named.name, ...named.fields].join(".") : "";
    return this.points.push({ kind: form.kind, span: form.span, owner: this.owner, name, params: [] }) - 1;
  }
}

function call(builder: Builder, method: Expression): void {
  const { unit } = builder;
  const probe = unit.once("probe", () => unit.constant("probe", js`__rt.probe`));
  builder.routine.weight++;
  builder.add({ kind: "effect", value: js`${probe}.${method}` });
}
