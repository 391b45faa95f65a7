// Builds one routine's statements, and keeps track of what its checks have proved so far, so that none is made twice.
// Tests: tests/lang/emit.test.ts

import type { TypeName } from "../../runtime/values.ts";
import type { SiteFacts } from "../../runtime/world.ts";
import type { Span } from "../span.ts";
import type { Steps } from "../steps.ts";
import {
  type Expression,
  js,
  operator,
  read,
  type Routine,
  type Statement,
  typed,
  type Variable,
  variablesIn,
} from "./ir.ts";
import { takeInvariants } from "./passes/hoist.ts";
import { spendLate } from "./passes/late-fuel.ts";
import { lift } from "./passes/lift.ts";
import { findSaved, findVariables } from "./passes/liveness.ts";
import { reuseValues } from "./passes/reuse.ts";
import { numericParams } from "./passes/unbox.ts";
import { dropUnusedClosures } from "./passes/unused-closures.ts";
import { walkLists } from "./passes/walk.ts";
import type { Unit } from "./unit.ts";

/** A call that is not yet a statement. Its position decides whether it gets a variable or becomes a tail call. */
export interface PendingCall {
  readonly call: Expression;
  readonly site: number;
  /** A `quick` one is never suspended. */
  readonly callee: "unknown" | "quick";
}

export type Outcome = Expression | PendingCall;

/** What a call adds to its caller's weight. A Twig function pays for its own work, so calling one weighs less. */
const CALL_WEIGHT = { functions: 4, natives: 12 };

/** The function that the code being lowered was written in. After inlining, that is not the routine that holds it. */
export interface Origin {
  /** The name that it is bound to, or "". */
  readonly title: string;
  /** What a trace calls it: see Site. */
  readonly owner: string | null;
  readonly span: Span;
  readonly arity: number;
  readonly isTopLevel?: boolean;
  /** For a library function that is written in Twig, its name. Its errors are blamed on the call that led into it. */
  readonly library?: string;
  /** The span of that call, when the library function is inlined and so has no stack frame of its own. */
  readonly inlinedAt?: Span;
  /** For an inlined function, the site of its call. */
  readonly calledFrom?: number;
  /** How many inlined functions stand around it. */
  readonly depth?: number;
}

export class Builder {
  readonly routine: Routine;
  /** How much has been inlined into the routine. The closures that inlined code makes share its count. */
  readonly inlined: { forms: number };
  private statements: Statement[];
  /** The types that checks have proved. Values never change, so a check holds for all the code that it comes before, closures too. */
  private readonly proofs: Map<Variable, TypeName>;
  private readonly proved: Variable[] = [];

  constructor(
    readonly unit: Unit,
    self: Variable,
    public origin: Origin,
    outer?: Builder,
  ) {
    const { title, span, arity } = origin;
    this.routine = {
      self,
      title,
      span,
      site: this.site(span, { subject: title, arity }),
      params: [],
      body: [],
      beforeLoop: 0,
      weight: 0,
      calls: "nothing",
      isOptimised: unit.optimise,
      captures: [],
      variables: [],
      isLarge: false,
    };
    this.statements = this.routine.body;
    this.inlined = outer?.origin.depth ? outer.inlined : { forms: 0 };
    this.proofs = outer?.proofs ?? new Map<Variable, TypeName>();
  }

  /** Runs the passes over the routine, and adds it to the unit. */
  *finish(): Steps<Routine> {
    const { routine, unit } = this;
    if (unit.optimise) this.optimise();
    yield* findVariables(routine);
    lift(routine);
    findSaved(routine);
    unit.routines.push(routine);
    if (routine.title !== "") unit.functionNames.push([routine.self.name, routine.title]);
    return routine;
  }

  private optimise(): void {
    const { routine, unit } = this;
    const unused = this.inlined.forms > 0 ? dropUnusedClosures(routine) : [];
    for (const closure of unused) unit.routines.splice(unit.routines.lastIndexOf(closure), 1);
    spendLate(routine);
    const first = takeInvariants(routine);
    const params = numericParams(routine);
    if (params.length > 0) first.unshift({ kind: "unbox", params, site: this.site(routine.span), live: [] });
    first.push(...walkLists(this));
    if (!this.origin.isTopLevel) reuseValues(routine);
    for (const statement of first) routine.body.splice(routine.beforeLoop++, 0, statement);
  }

  /** Builds code that comes from elsewhere than the routine itself. */
  from<Built>(origin: Origin, build: () => Built): Built {
    const own = this.origin;
    this.origin = origin;
    const built = build();
    this.origin = own;
    return built;
  }

  add(statement: Statement): void {
    this.statements.push(statement);
  }

  /** Adds a site, and gives its number. Inside a library function, the number is negative. */
  site(span: Span, about: SiteFacts = {}): number {
    const { owner, library, inlinedAt, calledFrom } = this.origin;
    const count = this.unit.addSite({ span: inlinedAt ?? span, owner, library, calledFrom, ...about });
    return library === undefined || inlinedAt ? count : -count;
  }

  temporary(type?: TypeName): Variable {
    return { name: this.unit.names.temporary(), owner: this.routine, facts: { type } };
  }

  /** Evaluates the value at this point, into a temporary. */
  hold(value: Expression): Expression {
    const target = this.temporary(this.typeOf(value));
    this.assign(target, value);
    return read(target);
  }

  assign(target: Variable, value: Expression): void {
    const isComputed = value.type === "number" && !value.variable && value.literal === undefined;
    const variables = isComputed ? [...new Set(variablesIn(value))] : undefined;
    const isArithmetic = variables?.every((variable) => this.typeOf(read(variable)) === "number");
    this.add({ kind: "assign", target, value, operands: isArithmetic ? variables : undefined });
  }

  /** The value as a variable, for code that uses it twice or reads a property of it. */
  named(value: Expression): Expression {
    return value.variable ? value : this.hold(value);
  }

  /** The value as a variable or a literal, for code that uses it twice. */
  simple(value: Expression): Expression {
    return value.literal === undefined ? this.named(value) : value;
  }

  // const $1 = f(x); if ($1 === void 0) return save(…);
  settle(outcome: Outcome): Expression {
    if (!("call" in outcome)) return outcome;
    const { call, site, callee } = outcome;
    const target = this.temporary(call.type);
    const waiting = this.unit.callsWaitingAt(site);
    this.add({ kind: "call", target, value: call, site, resumes: callee !== "quick", waiting, live: [] });
    return read(target);
  }

  noteCall(callee: "natives" | "functions"): void {
    this.routine.weight += CALL_WEIGHT[callee];
    if (this.routine.calls !== "functions") this.routine.calls = callee;
  }

  /** Collects what `build` adds into `statements`. That code may not run, so what its checks prove is forgotten after it. */
  branch(statements: Statement[], build: () => void): Statement[] {
    const outer = this.statements;
    const known = this.proved.length;
    this.statements = statements;
    build();
    this.statements = outer;
    for (const variable of this.proved.splice(known)) this.proofs.delete(variable);
    return statements;
  }

  /** Like branch, for code that carries on in the same list of statements. */
  conditionally(build: () => void): void {
    this.branch(this.statements, build);
  }

  typeOf(value: Expression): TypeName | undefined {
    return value.type ?? (value.variable && this.proofs.get(value.variable));
  }

  prove({ variable }: Expression, type: TypeName): void {
    if (!variable || this.proofs.has(variable)) return;
    this.proofs.set(variable, type);
    this.proved.push(variable);
  }

  // x  →  x !== false && x !== null
  isTruthy(value: Expression): Expression {
    const type = this.typeOf(value);
    if (type) return type === "boolean" ? value : typed("boolean", js`${String(type !== "nil")}`);
    const x = this.named(value);
    return typed("boolean", operator`${x} !== false && ${x} !== null`);
  }

  // x  →  x === false || x === null
  isFalsy(value: Expression): Expression {
    if (!this.unit.optimise && !this.typeOf(value)) {
      const x = this.named(value);
      return typed("boolean", operator`${x} === false || ${x} === null`);
    }
    return typed("boolean", { ...operator`!${this.isTruthy(value)}`, isOperator: false });
  }
}
