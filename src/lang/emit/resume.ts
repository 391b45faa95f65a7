// Prints a routine's resume function, which carries on from a saved stack frame. JavaScript cannot jump into the middle of a
// function, so this one has the same statements laid out flat under one `switch`. The routine itself stays plain and fast.
// Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import {
  type Block,
  type CallStatement,
  canPause,
  type Expression,
  js,
  type Pause,
  read,
  type Routine,
  type Statement,
  type Variable,
} from "../lower/ir.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { STACK_FRAME_FIELDS, StatementPrinter } from "./statements.ts";
import type { Writer } from "./writer.ts";

/** A place to jump to. Jumps only ever go forward. */
interface Label {
  readonly kind: "label";
  isReached: boolean;
  number: number;
}

type Line = Statement | Label | { readonly kind: "jump"; readonly to: Label; readonly unless?: Expression };

/** Firefox refuses a `switch` of over 65,536 cases. */
const CASES_PER_SWITCH = 4096;

export function* printResume(out: Writer, routine: Routine): Steps {
  const layout = new Layout(routine);
  yield* eachInSteps(routine.body, (statement) => layout.add(statement));
  if (layout.lines.length > 0) yield* new ResumePrinter(out, routine, layout).print();
}

/** Flattens the statements, and drops those that no saved stack frame can lead to. */
class Layout {
  readonly lines: Line[] = [];
  /** The label after each statement that can be suspended. */
  readonly afterCall = new Map<Pause, Label>();
  private readonly afterBlock = new Map<Block, Label>();
  private isReachable = false;
  private labels = 0;

  constructor({ isLarge }: Routine) {
    // A large routine has no code but its resume function, so that is also entered at the start.
    if (isLarge) this.place(newLabel(true));
  }

  add(statement: Statement): void {
    if (statement.kind === "if") this.if(statement.test, statement.yes, statement.no);
    else if (statement.kind === "block") this.block(statement);
    else if (statement.kind === "break") this.jump(this.afterBlock.get(statement.block) as Label);
    else if (statement.kind !== "declare") this.simple(statement);
  }

  private statements(body: readonly Statement[]): void {
    for (const statement of body) this.add(statement);
  }

  private simple(statement: Statement): void {
    if (this.isReachable) this.lines.push(statement);
    if (statement.kind === "return" || statement.kind === "tail" || statement.kind === "loop")
      this.isReachable = false;
    if (canPause(statement)) this.afterCall.set(statement, this.place(newLabel(true)));
  }

  private if(test: Expression, yes: readonly Statement[], no: readonly Statement[]): void {
    const [otherwise, end] = [newLabel(false), newLabel(false)];
    this.jump(otherwise, test);
    this.statements(yes);
    if (no.length > 0) this.jump(end);
    this.place(otherwise);
    this.statements(no);
    this.place(end);
  }

  private block(block: Block): void {
    const end = newLabel(false);
    this.afterBlock.set(block, end);
    this.statements(block.body);
    this.place(end);
  }

  private jump(to: Label, unless?: Expression): void {
    if (!this.isReachable) return;
    to.isReached = true;
    this.lines.push({ kind: "jump", to, unless });
    this.isReachable = unless !== undefined;
  }

  private place(label: Label): Label {
    if (!label.isReached) return label;
    label.number = this.labels++;
    this.lines.push(label);
    this.isReachable = true;
    return label;
  }
}

function newLabel(isReached: boolean): Label {
  return { kind: "label", isReached, number: -1 };
}

class ResumePrinter extends StatementPrinter {
  constructor(
    out: Writer,
    routine: Routine,
    private readonly layout: Layout,
  ) {
    super(out, routine);
  }

  // function f$resume($frame, $value) { restore; for (;;) { switch ($at) { case 0: … } } }
  *print(): Steps {
    yield* this.out.nestSteps(
      `function ${this.routine.self.name}$resume($frame, $value) {`,
      this.printBody(),
    );
    this.out.slots = null;
  }

  private *printBody(): Steps {
    if (this.routine.isLarge) yield* this.restoreArray();
    else this.restoreVariables();
    yield* this.out.nestSteps("for (;;) {", this.printSwitches());
  }

  private *printSwitches(): Steps {
    for (const cases of this.switches())
      yield* this.out.nestSteps(
        "switch ($at) {",
        eachInSteps(cases, (line) => this.line(line)),
      );
  }

  // switch ($frame.site) { case 7: n = $frame.a; $1 = $value; $at = 0; break; }
  private restoreVariables(): void {
    const { out } = this;
    out.line(js`let ${[js`$at, $result`, ...this.routine.variables.map(read)]};`);
    out.nest("switch ($frame.site) {", () => {
      for (const [pause, label] of this.layout.afterCall) {
        const loads = pause.live.map(
          ({ name }, index) =>
            `${name} = $frame.${STACK_FRAME_FIELDS[index] ?? `more[${index - STACK_FRAME_FIELDS.length}]`}; `,
        );
        if (pause.kind === "call") loads.push(`${pause.target.name} = $value; `);
        out.line(`case ${pause.site}: ${loads.join("")}$at = ${label.number}; break;`);
      }
    });
  }

  /** A large routine's stack frame holds its array of variables, the label to go on from, and the slot for the value. */
  private *restoreArray(): Steps {
    const { params, captures, self, variables } = this.routine;
    const slots = new Map<Variable, number>();
    const inOrder = [...params, ...captures, ...(self.owner ? [self] : []), ...variables];
    yield* eachInSteps(inOrder, (variable) => slots.has(variable) || slots.set(variable, slots.size));
    this.out.slots = slots;
    this.out.line("const $locals = $frame.a;");
    this.out.line("let $at = $frame.b, $result;");
    this.out.line("if ($at > 0) $locals[$frame.c] = $value;");
  }

  /** A resume function spends no fuel: it runs one turn of a loop at most, and the task has paid for that. */
  protected override pause(): void {}

  protected override isDeclared(): boolean {
    return true;
  }

  protected override saved(call: CallStatement): Expression[] {
    if (!this.routine.isLarge) return super.saved(call);
    return [
      js`$locals, ${this.layout.afterCall.get(call)?.number ?? 0}, ${this.out.slots?.get(call.target) ?? 0}`,
    ];
  }

  /** A loop's next turn is a call of the routine itself, which is faster than its resume function. */
  protected override loop(args: readonly Expression[]): void {
    const self = read(this.routine.self);

    this.out.line(
      this.routine.isLarge ? js`return callWith(${self}, [${args}]);` : js`return ${self}(${args});`,
    );
  }

  private switches(): Line[][] {
    const switches: Line[][] = [];
    for (const line of this.layout.lines) {
      if (line.kind === "label" && line.number % CASES_PER_SWITCH === 0) {
        switches.at(-1)?.push({ kind: "jump", to: line });
        switches.push([]);
      }
      switches[switches.length - 1].push(line);
    }
    return switches;
  }

  private line(line: Line): void {
    if (line.kind === "label") return this.out.line(`case ${line.number}:`);
    this.out.indented(() => {
      if (line.kind !== "jump") return this.statement(line);
      const jump = `$at = ${line.to.number}; continue;`;
      this.out.line(line.unless ? js`if (!(${line.unless})) { ${jump} }` : jump);
    });
  }
}
