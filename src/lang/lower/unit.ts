// What lowering gathers for the whole program: its routines, its globals and its sites.
// Tests: tests/lang/emit.test.ts

import type { LibraryFunction } from "../../runtime/define.ts";
import type { Call } from "../ast.ts";
import type { Program, Site } from "../program.ts";
import { type Expression, type Global, js, literal, read, type Routine, type Variable } from "./ir.ts";
import { Names } from "./names.ts";
import { Probes } from "./probes.ts";
import { Shapes } from "./shapes.ts";

/** A running program that the new code will join. Its sites' numbers and its functions' names are taken. */
export type RunningProgram = Pick<Program, "sites" | "functionNames">;

export interface GenerateOptions {
  /** On unless it is false. The plain output does the same, more slowly, and is written to be read. */
  readonly optimise?: boolean;
  /** Makes the inspector's build, which reports every value and is never optimised. */
  readonly probes?: boolean;
  /** Leaves out all mappings but those of strings, which patch.ts needs. */
  readonly skipsSourceMap?: boolean;
  readonly joins?: RunningProgram;
}

export class Unit {
  readonly optimise: boolean;
  readonly probes: Probes | null;
  readonly shapes = new Shapes();
  readonly names: Names;
  /** An inner routine comes before the one that holds it. */
  readonly routines: Routine[] = [];
  readonly globals: Global[] = [];
  readonly sites: Site[] = [];
  readonly functionNames: [string, string][] = [];
  private readonly shared = new Map<string, Expression>();
  private readonly tailSites = new Map<Call, number>();
  private readonly earlierSites: number;

  constructor({ optimise = true, probes = false, joins }: GenerateOptions) {
    this.optimise = optimise && !probes;
    this.probes = probes ? new Probes() : null;
    this.earlierSites = joins?.sites.length ?? 0;
    this.names = new Names(joins?.functionNames.map(([name]) => name));
  }

  /** Gives the new site's number. */
  addSite(site: Site): number {
    return this.earlierSites + this.sites.push(site);
  }

  markInlinedTail(site: number): void {
    const index = site - this.earlierSites - 1;
    this.sites[index] = { ...this.sites[index], isInlinedTail: true };
  }

  /** Inlining can copy a closure. Its copies share the first one's site, or they would crowd other tail calls out of a trace. */
  tailSite(call: Call, site: number): number {
    if (site > 0 && !this.tailSites.has(call)) this.tailSites.set(call, site);
    return this.tailSites.get(call) ?? site;
  }

  /** How many calls are waiting for a result while the code waits at this site: its own, and those inlined around it. */
  callsWaitingAt(site: number): number {
    const { calledFrom, isInlinedTail } = this.sites[Math.abs(site) - this.earlierSites - 1];
    return calledFrom === undefined ? 1 : this.callsWaitingAt(calledFrom) + (isInlinedTail ? 0 : 1);
  }

  /** A name at the top of `__run`, with no declaration yet. */
  reserve(twigName: string): Variable {
    return { name: this.names.global(twigName), owner: null, facts: {} };
  }

  declare(variable: Variable, value: Expression | null): Expression {
    this.globals.push({ variable, value });
    if (value) variable.facts = { type: value.type, literal: value.literal };
    return read(variable);
  }

  constant(twigName: string, value: Expression): Expression {
    return this.declare(this.reserve(twigName), value);
  }

  /** What `make` gave the first time that this key was asked for. */
  once(key: string, make: () => Expression): Expression {
    const made = this.shared.get(key) ?? make();
    this.shared.set(key, made);
    return made;
  }

  // const math_sqrt = __rt.natives["math/sqrt"];
  native({ name }: LibraryFunction): Expression {
    return this.once(`native ${name}`, () => this.constant(name, js`__rt.natives[${literal(name)}]`));
  }
}
