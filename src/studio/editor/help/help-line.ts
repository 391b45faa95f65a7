// The two lines under the text: how the call at the caret is written and what it does, or what is wrong there.
// Exports HelpLine. Tests: tests/studio/editor/help.test.ts

import type { Diagnostic } from "../../../lang/diagnostics.ts";
import type { CallHelp } from "../../../lang/tools/advisor.ts";
import { element } from "../../widgets/dom.ts";

export class HelpLine {
  private readonly usage = element("code", { class: "help-usage" });
  private readonly doc = element("span", { class: "help-doc" });
  readonly element = element("div", { id: "editor-help", class: "help-line" }, this.usage, " ", this.doc);
  private shown = "";

  show(call: CallHelp | null, problem?: Diagnostic): void {
    const wanted = JSON.stringify([call, problem]);
    if (wanted === this.shown) return;
    this.shown = wanted;
    const hint = problem?.notes.find(({ kind }) => kind === "hint")?.message;
    const trouble =
      problem &&
      element("span", { class: `help-${problem.severity}` }, problem.message + (hint ? ` · ${hint}` : ""));
    // A call that is still being typed is often wrong, and its description is what puts it right.
    this.usage.replaceChildren(...(call ? showUsage(call) : []));
    this.doc.replaceChildren(...[trouble, trouble && call && " ", call?.doc].flatMap((part) => part || []));
    this.doc.title = this.doc.textContent;
  }
}

/** The parameter that the caret is at stands out. A last one that ends in `…` takes all the rest. */
function showUsage({ usage, argument }: CallHelp): (string | HTMLElement)[] {
  if (!usage.startsWith("(")) return [usage];
  const words = usage.slice(1, -1).split(" ");
  const current = usage.endsWith("…)") ? Math.min(argument + 1, words.length - 1) : argument + 1;
  const shown = words.flatMap((word, index) => [" ", index === current ? element("b", {}, word) : word]);
  return ["(", ...shown.slice(1), ")"];
}
