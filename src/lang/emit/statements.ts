// Prints a routine's statements as plain, structured JavaScript: the code that runs until something has to stop.
// Tests: tests/lang/emit.test.ts

import {
  type CallStatement,
  declaration,
  type Expression,
  js,
  type Pause,
  read,
  type Routine,
  type Spend,
  type Statement,
  type Unbox,
  type Variable,
} from "../lower/ir.ts";
import { isOutOfFuel } from "./fuel.ts";
import type { Writer } from "./writer.ts";

/** The fields of a StackFrame that hold one variable each. The rest go in its array, `more`. */
export const STACK_FRAME_FIELDS = ["a", "b", "c", "d", "e"];

export class StatementPrinter {
  /** Variables that already have their `let`. */
  private readonly declared = new Set<Variable>();

  constructor(
    protected readonly out: Writer,
    protected readonly routine: Routine,
  ) {}

  private statements(body: readonly Statement[]): void {
    for (const statement of body) this.statement(statement);
  }

  statement(statement: Statement): void {
    const { out } = this;
    switch (statement.kind) {
      case "assign":
        return out.line(js`${this.target(statement.target)} = ${statement.value};`);
      case "declare":
        this.declared.add(statement.target);
        return out.line(js`let ${read(statement.target)};`);
      case "effect":
        return out.line(js`${statement.value};`);
      case "guard":
        return out.line(js`if (${statement.test}) return ${statement.failure};`);
      case "call":
        return this.call(statement);
      case "spend":
      case "unbox":
        return this.pause(statement);
      case "if":
        return this.if(statement.test, statement.yes, statement.no);
      case "block":
        return out.nest(`${statement.label}: {`, () => this.statements(statement.body));
      case "break":
        return out.line(`break ${statement.block.label};`);
      case "return":
        return out.line(js`return ${statement.value};`);
      case "tail":
        out.line(js`$result = ${statement.value};`);
        return out.line(`return $result === void 0 ? blame(${statement.site}) : $result;`);
      case "loop":
        return this.loop(statement.args);
    }
  }

  // (f x)  →  const $1 = f(x); if ($1 === void 0) return save(g$resume, site, live…);
  private call(call: CallStatement): void {
    const exit = call.resumes ? this.save(call) : js`blame(${call.site})`;
    this.out.line(js`${this.target(call.target)} = ${call.value};`);
    this.out.line(js`if (${read(call.target)} === void 0) return ${exit};`);
  }

  protected pause(pause: Spend | Unbox): void {
    const names = pause.kind === "unbox" ? pause.params.map(({ name }) => name) : [];
    const test = names.map((name) => `typeof ${name} !== "number"`).join(" || ") || isOutOfFuel(this.routine);
    this.out.line(js`if (${test}) return ${this.save(pause)};`);
    for (const name of names) this.out.line(`${name} = +${name};`);
  }

  private save(pause: Pause): Expression {
    const save = js`save(${this.routine.self.name}$resume, ${[js`${pause.site}`, ...this.saved(pause)]})`;
    return pause.kind === "call" && pause.waiting > 1 ? js`${save} ?? countAs(${pause.waiting})` : save;
  }

  protected saved({ live }: Pause): Expression[] {
    const values = live.map(read);
    const more = values.splice(STACK_FRAME_FIELDS.length);
    return more.length === 0 ? values : [...values, js`[${more}]`];
  }

  private if(test: Expression, yes: readonly Statement[], no: readonly Statement[]): void {
    const [only] = yes;
    if (yes.length === 1 && no.length === 0 && only.kind === "return")
      return this.out.line(js`if (${test}) return ${only.value};`);
    this.out.nest(js`if (${test}) {`, () => this.statements(yes), no.length === 0 ? "}" : null);
    if (no.length > 0) this.out.nest("} else {", () => this.statements(no));
  }

  // (spin b a)  →  const a$next = b; b = a; a = a$next; continue;
  protected loop(args: readonly Expression[]): void {
    const changes = this.routine.params.flatMap((param, index) => {
      const walk = this.routine.walks?.get(param);
      if (walk) return args[index] === walk.rest ? [] : [{ param: walk.passed, value: walk.next }];
      return args[index].variable === param ? [] : [{ param, value: args[index] }];
    });
    const last = changes.pop();
    for (const { param, value } of changes) this.out.line(js`const ${param.name}$next = ${value};`);
    if (last) this.out.line(js`${last.param.name} = ${last.value};`);
    for (const { param } of changes) this.out.line(`${param.name} = ${param.name}$next;`);
    this.out.line("continue;");
  }

  protected isDeclared(variable: Variable): boolean {
    return variable.owner === null || this.declared.has(variable);
  }

  private target(variable: Variable): Expression {
    return this.isDeclared(variable) ? declaration(variable) : js`const ${declaration(variable)}`;
  }
}
