// Works out the value of a literal, or of a `list` or `rec/new` of constants, through any names that are bound to them.
// Tests: tests/lang/warnings/literals.test.ts

import { List } from "../../runtime/data/list.ts";
import { emptyRecord } from "../../runtime/data/record.ts";
import type { Value } from "../../runtime/values.ts";
import type { Form, Literal } from "../ast.ts";
import type { Flow } from "./flow/flow.ts";

/** A check cannot pause, so a constant of more forms or characters than this is left to the run. */
export const MAX_FORMS = 250;
const MAX_CHARACTERS = 10_000;

export class ConstantReader {
  /** The strings that it has met. */
  readonly strings: Literal[] = [];
  private formsLeft = MAX_FORMS;

  constructor(private readonly flow: Flow) {}

  /** Undefined when the form is not a constant. Only the outermost value may be a record, and it leaves out the fields that are not constants. */
  read(form: Form, isOutermost = true): Value | undefined {
    if ((this.formsLeft -= form.kind === "call" ? form.args.length : Number(form.kind === "name")) < 0)
      return undefined;
    if (form.kind === "literal") {
      if (typeof form.value !== "string") return form.value;
      this.strings.push(form);
      return form.value.length > MAX_CHARACTERS ? undefined : form.value;
    }
    const bound = this.flow.valueOf(form);
    if (bound !== form) return this.read(bound, isOutermost);
    const maker = this.flow.libraryCallIn(form);
    if (form.kind !== "call" || (maker !== "list" && (maker !== "rec/new" || !isOutermost))) return undefined;
    const values = form.args.map((arg) => this.read(arg, false));
    if (maker === "list") return values.includes(undefined) ? undefined : List.of(values as Value[]);
    let record = emptyRecord();
    for (let index = 1; index < values.length; index += 2) {
      const [key, value] = [values[index - 1], values[index]];
      if (typeof key === "string" && value !== undefined) record = record.with(key, value);
    }
    return record;
  }
}
