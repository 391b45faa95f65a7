// The two lines under the text: how the call at the caret is written and what it does, and what is wrong there, with its fixes.
// Tests: tests/studio/editor/help.test.ts

import type { Diagnostic } from "../../../lang/diagnostics.ts";
import type { CallHelp } from "../../../lang/tools/advisor.ts";
import type { QuickFix } from "../../files/quick-fix.ts";
import { element } from "../../widgets/dom.ts";
import { chordLabel } from "../../widgets/shortcuts.ts";

export class HelpLine {
  readonly element = element("div", { id: "editor-help", class: "help-line" });
  private shown = "";

  constructor(private readonly focusEditor: () => void) {}

  /** Shows both the call and the problem: a call that is still being typed is often wrong, and its description shows how to mend it. */
  show(call: CallHelp | null, problem?: Diagnostic, fixes: readonly QuickFix[] = []): void {
    const wanted = JSON.stringify([call, problem, fixes.map(({ fix }) => fix)]);
    if (wanted === this.shown) return;
    this.shown = wanted;
    const rows: HTMLElement[] = [];
    if (call) {
      const usage = element("code", { class: "help-usage" }, ...showUsage(call));
      rows.push(element("div", { class: "help-call" }, usage, " ", call.doc));
    }
    if (problem)
      rows.push(element("div", { class: `help-problem help-${problem.severity}` }, describeProblem(problem)));
    for (const row of rows) row.title = row.textContent;
    const buttons = fixes.map((fix, index) =>
      fix.createButton(
        this.focusEditor,
        index === 0 ? `${fix.fix.title} (${chordLabel("Mod+.")})` : undefined,
      ),
    );
    this.element.replaceChildren(element("div", { class: "help-text" }, ...rows), ...buttons);
  }
}

export function describeProblem({ message, notes }: Diagnostic): string {
  const hint = notes.find(({ kind }) => kind === "hint");
  return hint ? `${message} · ${hint.message}` : message;
}

/** The parameter that the caret is at stands out. A last one that ends in `…` takes all the rest. */
function showUsage({ usage, argument }: CallHelp): (string | HTMLElement)[] {
  if (!usage.startsWith("(")) return [usage];
  const words = usage.slice(1, -1).split(" ");
  const current = usage.endsWith("…)") ? Math.min(argument + 1, words.length - 1) : argument + 1;
  const shown = words.flatMap((word, index) => [" ", index === current ? element("b", {}, word) : word]);
  return ["(", ...shown.slice(1), ")"];
}
