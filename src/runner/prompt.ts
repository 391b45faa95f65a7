// Evaluates the commands typed at the prompt against a run, which may be going, ended or stopped.
// A command's error ends only the command.
// Tests: tests/runner/prompt.test.ts

import type { Diagnostic } from "../lang/diagnostics.ts";
import { compileCommand, unreachedLets } from "../lang/tools/prompt-command.ts";
import type { List } from "../runtime/data/list.ts";
import { preview } from "../runtime/data/show.ts";
import { NO_SITE } from "../runtime/machine.ts";
import type { TwigFunction, Value } from "../runtime/values.ts";
import { enterWorld } from "../runtime/world.ts";
import type { Finished, Run } from "./run.ts";

export interface Answer {
  /** The command's value as Twig would read it. Null after an error. */
  readonly text: string | null;
  readonly value?: Value;
  /** The program's top-level names that the command's `let`s now hide from later commands. */
  readonly hides: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  /** The texts that the diagnostics point into. */
  readonly sources: ReadonlyMap<string, string>;
}

const LONGEST_ANSWER = 10_000;

export class Prompt {
  /** What commands have bound. The program never sees these. Each command makes a new map, so a checkpoint can keep one. */
  bound: ReadonlyMap<string, Value> = new Map();
  /** How many commands there have been. Diagnostics call each by its number. */
  commands = 0;

  constructor(private readonly run: Run) {}

  /** Assumes that the last command has been answered or cancelled. Returns a function that cancels this one. */
  evaluate(text: string, answer: (answer: Answer) => void): () => void {
    const { run, bound } = this;
    const path = `prompt ${++this.commands}`;
    const outer = new Map(run.bindings().map(([name, value]) => [name, value ?? null]));
    const unreached = unreachedLets(run.program, run.unfinishedAt);
    const scope = { outer: [...outer.keys()], unreached, earlier: [...bound.keys()], joins: run.program };
    const { program, binds, diagnostics } = compileCommand(text, path, scope);
    if (!program) {
      answer({ text: null, hides: [], diagnostics, sources: new Map([[path, text]]) });
      return () => {};
    }
    const [[, callee]] = run.join(program).bindings();
    const { sources } = run.program;
    const done: Finished = (error, result) => {
      if (error) return answer({ text: null, hides: [], diagnostics: [...diagnostics, error], sources });
      const [value, ...values] = (result as List).toArray();
      const hides = binds.filter((name) => outer.has(name) && !unreached.has(name) && !bound.has(name));
      this.bound = new Map([...bound, ...binds.map((name, index): [string, Value] => [name, values[index]])]);
      enterWorld(run.world);
      answer({ text: preview(value, LONGEST_ANSWER), value, hides, diagnostics, sources });
    };
    return run.call({ callee: callee as TwigFunction, site: NO_SITE }, done, [
      ...outer.values(),
      ...bound.values(),
    ]);
  }
}
