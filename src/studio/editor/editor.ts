// The editor's core: a real textarea, kept in step with the open file and with that file's undo history.
// Every change goes through it, the browser's own and a command's alike. Tests: tests/studio/editor/editor.test.ts

import { followEdit } from "../documents/changes.ts";
import { isEditable, type State } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { element, VERBATIM } from "../widgets/dom.ts";
import { type Change, changeBetween, type Command, type Draft, partnersFrom } from "./commands/draft.ts";
import { FileMemories, type FileMemory } from "./file-memory.ts";
import { type Language, languageOf } from "../highlight/highlight.ts";
import { shownOffset, toShown, toStored } from "./offsets.ts";
import { Sheet } from "./sheet/sheet.ts";

/** What listeners are told. `run` is as in history.ts. */
export type EditorEvent =
  | { readonly kind: "opened" | "moved" }
  | { readonly kind: "changed"; readonly change: Change; readonly run?: string };

/** The browser's edits that make one undo step when they follow each other. */
const RUNS = new Map([
  ["insertText", "typing"],
  ["insertCompositionText", "typing"],
  ["insertFromComposition", "typing"],
  ["deleteCompositionText", "typing"],
  ["deleteContentBackward", "deleting"],
  ["deleteContentForward", "deleting"],
]);
const LONGEST_TYPED_CHANGE = 200;

export class Editor {
  readonly textarea = element("textarea", { id: "editor", wrap: "off", "aria-label": "Editor", ...VERBATIM });
  readonly sheet = new Sheet(this.textarea);
  path = "";
  language: Language = "plain";
  private readonly memories: FileMemories;
  private readonly listeners: ((event: EditorEvent) => void)[] = [];
  /** The store's text, with its own line ends, when the textarea was last in step with it. */
  private stored = "";
  private isWriting = false;

  constructor(private readonly parts: Pick<Parts, "store" | "controller" | "platform">) {
    this.memories = new FileMemories(parts.platform.vfs);
    this.textarea.addEventListener("beforeinput", (event) => this.beforeInput(event));
    this.textarea.addEventListener("input", (event) => this.onInput(event));
    document.addEventListener("selectionchange", () => this.noticeSelection());
    parts.store.watch(
      ({ path, text }) => [path, text],
      (state) => this.show(state),
    );
    parts.store.watch(
      ({ focusRequest }) => [focusRequest],
      (state) => this.takeFocus(state),
    );
  }

  get draft(): Draft {
    return { ...this.memory.draft, start: this.textarea.selectionStart, end: this.textarea.selectionEnd };
  }

  listen(listener: (event: EditorEvent) => void): void {
    this.listeners.push(listener);
  }

  /** Says whether the command had anything to do. */
  apply(command: Command, run?: string): boolean {
    const before = this.draft;
    const after = command(before);
    if (!after) return false;
    if (after.text === before.text || this.mayEdit()) this.save(before, after, this.write(after), run);
    return true;
  }

  travel(way: "undo" | "redo"): void {
    const after = isEditable(this.path) && this.memory.history[way](this.draft.text);
    if (after) this.publish(after, this.write(after));
  }

  endRun(): void {
    this.memory.history.endRun();
  }

  focus(): void {
    this.textarea.focus({ preventScroll: true });
  }

  private get memory(): FileMemory {
    return this.memories.get(this.path) ?? this.memories.start(this.path, this.readTextarea());
  }

  private readTextarea(): Draft {
    return {
      text: this.textarea.value,
      start: this.textarea.selectionStart,
      end: this.textarea.selectionEnd,
    };
  }

  /** An attempt on a read-only file brings up the offer to fork it. */
  private mayEdit(): boolean {
    if (!isEditable(this.path)) this.parts.controller.edit(this.stored);
    return isEditable(this.path);
  }

  private beforeInput(event: InputEvent): void {
    // The `readonly` attribute would hide the caret and swallow the typing that has to bring up the banner.
    if (!this.mayEdit()) event.preventDefault();
    if (!event.isComposing) this.noticeSelection();
  }

  private onInput(event: Event): void {
    if (this.isWriting) return;
    const before = this.memory.draft;
    // Composed text cannot be refused beforehand, so it is taken back.
    if (!this.mayEdit()) return this.load(before);
    const after = this.readTextarea();
    const change = changeBetween(before.text, after);
    const partners = partnersFrom(before, change.start + change.removed.length);
    const { inputType, isComposing } = event as InputEvent;
    const isBulk = !isComposing && inputType === "insertText" && change.inserted.length > 2;
    this.save(before, { ...after, partners }, change, isBulk ? undefined : RUNS.get(inputType));
  }

  private noticeSelection(): void {
    const { draft, memory } = this;
    if (this.isWriting || (draft.start === memory.draft.start && draft.end === memory.draft.end)) return;
    memory.draft = draft;
    this.tell({ kind: "moved" });
  }

  private save(before: Draft, after: Draft, change: Change, run?: string): void {
    this.memory.history.record({ change, before, after, run });
    this.publish(after, change, run);
  }

  /** Tells the sheet, the store and the listeners what the textarea now holds. */
  private publish(after: Draft, change: Change, run?: string): void {
    const isChanged = change.removed !== change.inserted;
    const isCommand = this.isWriting;
    this.isWriting = false;
    this.memory.draft = after;
    if (isChanged) this.sheet.show(after.text, change);
    if (isCommand) this.sheet.reveal(after.end);
    if (!isChanged) return this.tell({ kind: "moved" });
    this.stored = toStored(after.text, this.stored);
    this.parts.controller.edit(this.stored);
    this.tell({ kind: "changed", change, run });
  }

  private write(after: Draft): Change {
    const { textarea } = this;
    const change = changeBetween(this.memory.draft.text, after);
    const { start, removed, inserted } = change;
    this.isWriting = true;
    if (removed !== inserted) {
      // Typing a change in lays out only its own line, where setting the value lays out every line. It is slow in bulk.
      if (document.activeElement === textarea && removed.length + inserted.length <= LONGEST_TYPED_CHANGE) {
        textarea.setSelectionRange(start, start + removed.length);
        document.execCommand?.(inserted === "" ? "delete" : "insertText", false, inserted);
      }
      if (textarea.value !== after.text) textarea.value = after.text;
    }
    textarea.setSelectionRange(after.start, after.end);
    return change;
  }

  private show({ path, text }: State): void {
    const isSameFile = (path ?? "") === this.path;
    if (isSameFile && text === this.stored) return;
    const shown = toShown(text);
    const left = this.memories.get(this.path);
    if (left) Object.assign(left, { draft: this.draft, scroll: this.sheet.scroll });
    this.path = path ?? "";
    this.stored = text;
    this.language = languageOf(this.path);
    // The same text under a new path is a fork or a rename, and the user's place in it still holds.
    const twin = left?.draft.text === shown ? left : undefined;
    const memory =
      this.memories.get(this.path) ??
      this.memories.start(this.path, twin?.draft ?? { text: shown, start: 0, end: 0 }, twin?.scroll);
    if (memory.draft.text !== shown) adoptText(memory, shown);

    this.textarea.setAttribute("aria-readonly", String(!isEditable(path)));
    this.textarea.placeholder = this.language === "twig" ? '; Write some Twig. Try (print "Hello!")' : "";
    this.load(memory.draft);
    this.sheet.startFile(this.language, shown, memory.scroll);
    this.tell({ kind: "opened" });
  }

  /**
   * The browser's own undo steps would put pieces of one file into another. Chromium drops them only when the textarea
   * leaves the page, and Firefox only when the value changes.
   */
  private load({ text, start, end }: Draft): void {
    const { textarea } = this;
    const hadFocus = document.activeElement === textarea;
    textarea.parentNode?.append(textarea);
    if (textarea.value === text) textarea.value = text === "" ? " " : "";
    textarea.value = text;
    textarea.setSelectionRange(start, end);
    if (hadFocus) this.focus();
  }

  private takeFocus({ focusRequest, text }: State): void {
    if (!focusRequest) return;
    const { range } = focusRequest;
    if (range) this.textarea.setSelectionRange(shownOffset(text, range.start), shownOffset(text, range.end));
    this.focus();
    this.sheet.reveal(this.textarea.selectionStart);
    this.sheet.element.scrollIntoView({ block: "nearest" });
    this.noticeSelection();
  }

  private tell(event: EditorEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}

/** What a program or another tab wrote into the file can be undone like any edit. */
function adoptText(memory: FileMemory, text: string): void {
  const before = memory.draft;
  const after = { text, ...followEdit(before, before.text, text) };
  memory.history.record({ change: changeBetween(before.text, after), before, after });
  memory.draft = after;
}
