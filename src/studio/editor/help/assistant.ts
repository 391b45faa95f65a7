// Brings the compiler's help to the caret: the matching bracket, completions, descriptions, definitions and fixes.
// All but the bracket waits for a gap in the typing, and runs in slices. Tests: tests/studio/editor/help.test.ts

import type { Advisor, Caret } from "../../../lang/tools/advisor.ts";
import { finish, type Steps } from "../../../lang/steps.ts";
import { bracketPair, scan } from "../../../lang/tools/scan.ts";
import { ProgramWorkspace } from "../../../project/workspace.ts";
import { type QuickFix, quickFixesFor } from "../../files/quick-fix.ts";
import type { Problem } from "../../model/run-model.ts";
import { debounce } from "../../widgets/debounce.ts";
import { LatestWork } from "../../widgets/slices.ts";
import type { Parts } from "../../parts.ts";
import type { Editor, EditorEvent } from "../editor.ts";
import type { EditorKey } from "../keys.ts";
import { CompletionList, GOING_ON } from "./completion-list.ts";
import { describeProblem, HelpLine } from "./help-line.ts";
import { Underlines } from "./underlines.ts";

export const HELP_DELAY_MS = 60;

export class Assistant {
  readonly line = new HelpLine(() => this.editor.focus());
  readonly list: CompletionList;
  readonly keys: readonly EditorKey[] = [
    { chords: ["ArrowDown"], act: () => this.choose(1) },
    { chords: ["ArrowUp"], act: () => this.choose(-1) },
    { chords: ["Enter"], act: () => this.list.accept() },
    { chords: ["Tab"], act: () => this.takeMatch() },
    { chords: ["Escape"], act: () => this.dismiss() },
    {
      chords: ["Ctrl+Space"],
      label: "List the names that fit here",
      act: () => this.help({ asked: true }),
    },
    { chords: ["Mod+.", "Ctrl+."], label: "Apply the first fix at the caret", act: () => this.applyFix() },
    { chords: ["F12"], label: "Go to definition", isInMenu: true, act: () => this.goToDefinition() },
  ];
  private loadedAdvisor: Advisor | undefined;
  private readonly underlines: Underlines;
  /** The work for the list and the help line, for the tooltip, and for Go to definition. */
  private readonly work: Readonly<Record<"help" | "tooltip" | "definition", LatestWork>>;
  private readonly helpSoon: () => void;
  /** A word has changed, and the list has yet to catch up. */
  private isListDue = false;

  constructor(
    private readonly editor: Editor,
    private readonly parts: Parts,
  ) {
    const { timers } = parts.platform;
    this.work = {
      help: new LatestWork(timers),
      tooltip: new LatestWork(timers),
      definition: new LatestWork(timers),
    };
    this.list = new CompletionList(editor);
    this.underlines = new Underlines(editor, parts, () => this.help());
    this.helpSoon = debounce(timers, HELP_DELAY_MS, () => this.help());
    editor.listen((event) => this.follow(event));
    parts.store.watch(({ run }) => [run.problems], this.helpSoon);
    const { textarea } = editor;
    textarea.setAttribute("aria-describedby", this.line.element.id);
    textarea.addEventListener("blur", () => this.dismiss());
    textarea.addEventListener("compositionstart", () => this.dismiss());
    // An input method has a list of its own.
    textarea.addEventListener("input", (event) => (event as InputEvent).isComposing && this.dismiss());
    textarea.addEventListener("click", (event) => (event.ctrlKey || event.metaKey) && this.goToDefinition());
    textarea.addEventListener("pointermove", (event) =>
      this.work.tooltip.start(this.tooltipAt(event), (title) => (editor.sheet.element.title = title)),
    );
  }

  goToDefinition(): void {
    if (this.editor.language !== "twig") return;
    const { controller } = this.parts;
    this.work.definition.start(this.advisor.definition(this.caret), (found) => {
      if (!found) controller.say("To go to a definition, put the caret on a name that the program defines.");
      else if ("file" in found)
        controller.reveal(this.workspace.root.realSpan({ ...found, line: 1, column: 1 }), found.source);
      else controller.say(`${found.usage} is built into Twig. ${found.doc}`);
    });
  }

  private get advisor(): Advisor {
    const {
      Advisor,
    }: typeof import("../../../lang/tools/advisor.ts") = require("../../../lang/tools/advisor.ts");
    return (this.loadedAdvisor ??= new Advisor({
      readText: (path) => this.workspace.files.readText(path),
      listDir: (path) => this.workspace.files.listDir(path),
    }));
  }

  private get workspace(): ProgramWorkspace {
    return new ProgramWorkspace(this.parts.platform.vfs, this.editor.path);
  }

  private get caret(): Caret {
    const { text, start } = this.editor.draft;
    return { file: this.workspace.root.toProgram(this.editor.path), text, offset: start };
  }

  private follow(event: EditorEvent): void {
    const { text, start, end } = this.editor.draft;
    if (event.kind !== "moved") this.work.definition.drop();
    this.work.tooltip.drop();
    this.work.help.drop();
    const isTwig = this.editor.language === "twig";
    const pair = isTwig && start === end ? bracketPair(text, start) : null;
    this.editor.sheet.mark(
      "pair",
      (pair ?? []).map((offset) => ({ start: offset, end: offset + 1 })),
    );

    const gesture = event.kind === "changed" ? event.gesture : undefined;
    const isTyped =
      gesture === "typing" || gesture === GOING_ON || (gesture === "deleting" && this.list.isOpen);
    this.isListDue = isTwig && isTyped && isInWord(text, start);
    if (this.isListDue) this.list.unchoose();
    else this.list.show(null);
    this.helpSoon();
  }

  /** `asked` opens the list at once, whatever the word. */
  private help({ asked = false } = {}): void {
    this.work.help.start(this.updateHelp(asked));
  }

  private *updateHelp(asked: boolean): Steps {
    if (this.editor.language !== "twig") return this.line.show(null);
    const { caret } = this;
    if (asked || this.isListDue) {
      const found = yield* this.advisor.completions(caret);
      const word = caret.text.slice(found?.start, caret.offset);
      this.isListDue = false;
      // A list that only repeats the word stays shut.
      this.list.show(found?.topics.some(({ name }) => asked || name !== word) ? found : null);
    }
    const { chosen } = this.list;
    if (chosen) return this.line.show({ ...chosen, argument: -1 });
    // A file opens with the caret at its start, where there is no call to load the advisor for.
    const call = caret.offset === 0 ? null : yield* this.advisor.call(caret);
    const problem = this.underlines.near(caret.offset);
    this.line.show(call, problem?.diagnostic, this.fixesFor(problem));
  }

  private fixesFor(problem: Problem | undefined): QuickFix[] {
    return problem ? quickFixesFor(problem, this.parts.controller).filter((fix) => fix.isCurrent) : [];
  }

  /** The key may come right after the typing, so it waits for the check. */
  private applyFix(): void {
    const { offset } = this.caret;
    this.underlines.whenChecked(() => {
      const first = this.fixesFor(this.underlines.near(offset)).at(0);
      if (first) first.apply();
      else this.parts.controller.say("There is no fix to apply on this line.");
    });
  }

  private choose(by: 1 | -1): boolean {
    if (this.isListDue) this.help();
    if (!this.list.isOpen) return false;
    this.list.move(by);
    this.help();
    return true;
  }

  /** Takes the chosen match, or else the first. Whether the key indents depends on the list, so that cannot wait for a slice. */
  private takeMatch(): boolean {
    if (this.isListDue) finish(this.updateHelp(false));
    return this.list.accept(this.list.chosen ?? this.list.first);
  }

  private dismiss(): boolean {
    const wasOpen = this.list.isOpen;
    this.isListDue = false;
    this.list.show(null);
    this.work.help.drop();
    this.helpSoon();
    return wasOpen;
  }

  private *tooltipAt(event: PointerEvent): Steps<string> {
    const { language, sheet } = this.editor;
    const offset = language === "twig" && event.buttons === 0 ? sheet.offsetAt(event) : null;
    if (offset === null) return "";
    const { caret } = this;
    const problem = this.underlines.at(offset);
    const topic = /[\s()]/.test(caret.text[offset]) ? null : yield* this.advisor.topic({ ...caret, offset });
    // A bare name would only repeat what is under the pointer.
    const about = topic && (topic.doc || topic.usage !== topic.name) ? [topic.usage, topic.doc] : [];
    return [...about, problem && describeProblem(problem)].filter(Boolean).join("\n");
  }
}

/** An opening quote counts, as a path or a field may follow it. */
function isInWord(text: string, caret: number): boolean {
  const last = text.charAt(caret - 1);
  return last === '"' ? scan(text.slice(0, caret)).place === "string" : /[^\s()]/.test(last);
}
