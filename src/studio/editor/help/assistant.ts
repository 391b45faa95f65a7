// Brings the compiler's help to the caret: the matching bracket, completions, descriptions and definitions.
// All but the bracket waits for a gap in the typing. Tests: tests/studio/editor/help.test.ts

import { Advisor, type Caret } from "../../../lang/tools/advisor.ts";
import { bracketPair } from "../../../lang/tools/scan.ts";
import { debounce } from "../../widgets/debounce.ts";
import type { Parts } from "../../parts.ts";
import type { Editor, EditorEvent } from "../editor.ts";
import type { EditorKey } from "../keys.ts";
import { CompletionList } from "./completion-list.ts";
import { describeProblem, HelpLine } from "./help-line.ts";
import { Underlines } from "./underlines.ts";

export const HELP_DELAY_MS = 60;

export class Assistant {
  readonly line = new HelpLine();
  readonly list: CompletionList;
  readonly keys: readonly EditorKey[] = [
    { chords: ["ArrowDown"], act: () => this.choose(1) },
    { chords: ["ArrowUp"], act: () => this.choose(-1) },
    { chords: ["Enter", "Tab"], act: () => this.list.accept() },
    { chords: ["Escape"], act: () => this.dismiss() },
    {
      chords: ["Ctrl+Space"],
      label: "List the names that fit here",
      act: () => this.complete({ asked: true }),
    },
    { chords: ["F12"], label: "Go to definition", act: () => this.goToDefinition() },
  ];
  private readonly advisor: Advisor;
  private readonly underlines: Underlines;
  private readonly helpSoon: () => void;
  /** A word has changed, and the list has yet to catch up. */
  private isListDue = false;

  constructor(
    private readonly editor: Editor,
    private readonly parts: Parts,
  ) {
    this.advisor = new Advisor(parts.platform.vfs);
    this.list = new CompletionList(editor);
    this.underlines = new Underlines(editor, parts, () => this.describe());
    this.helpSoon = debounce(parts.platform.timers, HELP_DELAY_MS, () => {
      if (this.isListDue) this.complete({ asked: false });
      this.describe();
    });
    editor.listen((event) => this.follow(event));
    const { textarea } = editor;
    textarea.setAttribute("aria-describedby", this.line.element.id);
    textarea.addEventListener("blur", () => this.dismiss());
    textarea.addEventListener("compositionstart", () => this.dismiss());
    // An input method has a list of its own.
    textarea.addEventListener("input", (event) => (event as InputEvent).isComposing && this.dismiss());
    textarea.addEventListener("click", (event) => (event.ctrlKey || event.metaKey) && this.goToDefinition());
    textarea.addEventListener("pointermove", (event) => (editor.sheet.element.title = this.tooltipAt(event)));
  }

  goToDefinition(): void {
    if (this.editor.language !== "twig") return;
    const { controller } = this.parts;
    const found = this.advisor.definition(this.caret);
    if (!found) controller.say("To go to a definition, put the caret on a name that the program defines.");
    else if ("file" in found) controller.reveal({ ...found, line: 1, column: 1 }, found.source);
    else controller.say(`${found.usage} is built into Twig. ${found.doc}`);
  }

  private get caret(): Caret {
    const { text, start } = this.editor.draft;
    return { file: this.editor.path, text, offset: start };
  }

  private follow(event: EditorEvent): void {
    const { text, start, end } = this.editor.draft;
    const isTwig = this.editor.language === "twig";
    const pair = isTwig && start === end ? bracketPair(text, start) : null;
    this.editor.sheet.mark(
      "pair",
      (pair ?? []).map((offset) => ({ start: offset, end: offset + 1 })),
    );

    const gesture = event.kind === "changed" ? event.gesture : undefined;
    const isInWord = isTwig && /[^\s()"]/.test(text.charAt(start - 1));
    this.isListDue = isInWord && (gesture === "typing" || (gesture === "deleting" && this.list.isOpen));
    if (this.isListDue) this.list.unchoose();
    else this.list.show(null);
    this.helpSoon();
  }

  /** Unless it was asked for, a list that only repeats the word stays shut. */
  private complete({ asked }: { asked: boolean }): void {
    const { caret } = this;
    const found = this.editor.language === "twig" ? this.advisor.completions(caret) : null;
    const word = caret.text.slice(found?.start, caret.offset);
    this.isListDue = false;
    this.list.show(found?.topics.some(({ name }) => asked || name !== word) ? found : null);
  }

  private choose(by: 1 | -1): boolean {
    if (this.isListDue) this.complete({ asked: false });
    if (!this.list.isOpen) return false;
    this.list.move(by);
    this.describe();
    return true;
  }

  private dismiss(): boolean {
    const wasOpen = this.list.isOpen;
    this.isListDue = false;
    this.list.show(null);
    if (wasOpen) this.helpSoon();
    return wasOpen;
  }

  private tooltipAt(event: PointerEvent): string {
    const { language, sheet } = this.editor;
    const offset = language === "twig" && event.buttons === 0 ? sheet.offsetAt(event) : null;
    if (offset === null) return "";
    const { caret } = this;
    const problem = this.underlines.at(offset);
    const topic = /[\s()]/.test(caret.text[offset]) ? null : this.advisor.topic({ ...caret, offset });
    // A bare name would only repeat what is under the pointer.
    const about = topic && (topic.doc || topic.usage !== topic.name) ? [topic.usage, topic.doc] : [];
    return [...about, problem && describeProblem(problem)].filter(Boolean).join("\n");
  }

  private describe(): void {
    const { caret } = this;
    const { chosen } = this.list;
    if (chosen) this.line.show({ ...chosen, argument: -1 });
    else if (this.editor.language !== "twig") this.line.show(null);
    else this.line.show(this.advisor.call(caret), this.underlines.at(caret.offset));
  }
}
