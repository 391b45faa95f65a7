// Traces a value back through names and parameters, to the forms that surely give it to the place that uses it.
// Tests: tests/lang/warnings/types.test.ts

import type { Call } from "../ast.ts";
import type { Binding } from "../scope.ts";
import type { Flow, Visit } from "./flow/flow.ts";

/** A longer chain of calls is not followed, which keeps the JavaScript stack short. */
const MAX_CALLS_FOLLOWED = 20;

export interface Origin extends Visit {
  /** For an argument of one of the program's own functions, that call. */
  readonly call?: Call;
  /** For the record before a dot, how many of the name's fields lead to it. */
  readonly fieldCount?: number;
}

export class Origins {
  /** For each parameter, the questions that its calls have been asked. None is asked twice, so the work is linear. */
  private readonly asked = new Map<Binding, Set<unknown>>();

  constructor(private readonly flow: Flow) {}

  /**
   * The use itself, unless it is a parameter that the function uses whenever it is called: then the argument in each call.
   * `question` is any value that stands for what the caller wants to know of them.
   */
  of(use: Origin, question: unknown, depth = 0): Origin[] {
    const binding = this.flow.bindingOf(use.form, use.fieldCount);
    const parameter = binding && this.flow.parameters.get(binding);
    const calls = parameter && this.flow.callsOf.get(parameter.fn);
    if (!calls || use.context.isConditional || use.context.owner !== parameter.fn) return [use];
    const asked = this.asked.get(binding) ?? new Set();
    if (asked.has(question) || depth > MAX_CALLS_FOLLOWED) return [];
    this.asked.set(binding, asked.add(question));
    return calls.flatMap(({ form: call, context }) =>
      this.of({ form: call.args[parameter.index], context, call }, question, depth + 1),
    );
  }
}
