// The editor's core: a real textarea, kept in step with the open file's Document.
// What the browser types and what a command changes both reach the document here. Tests: tests/studio/editor/editor.test.ts

import { type Change, changeBetween } from "../documents/changes.ts";
import { type Direction, Document } from "../documents/document.ts";
import { type Documents, editBetween } from "../documents/documents.ts";
import { type Language, languageOf } from "../highlight/highlight.ts";
import { isEditable, type State } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { element, VERBATIM } from "../widgets/dom.ts";
import { type Command, type Draft, partnersFrom } from "./commands/draft.ts";
import { shownRange, storedRange, toShown, toStored } from "./line-ends.ts";
import { type Scroll, Sheet } from "./sheet/sheet.ts";

/** `moved` is a move of the selection. `gesture` is as in document.ts. */
export type EditorEvent =
  | { readonly kind: "opened" | "moved" }
  | { readonly kind: "changed"; readonly change: Change; readonly gesture?: string };

/** The gesture that each of the browser's input types belongs to. Any other input is an undo step of its own. */
const GESTURES = new Map([
  ["insertText", "typing"],
  ["insertCompositionText", "typing"],
  ["insertFromComposition", "typing"],
  ["deleteCompositionText", "typing"],
  ["deleteContentBackward", "deleting"],
  ["deleteContentForward", "deleting"],
]);
const MAX_TYPED_CHANGE = 200;

export class Editor {
  readonly textarea = element("textarea", { id: "editor", wrap: "off", "aria-label": "Editor", ...VERBATIM });
  readonly sheet: Sheet;
  path = "";
  language: Language = "plain";
  private readonly documents: Documents;
  private readonly listeners: ((event: EditorEvent) => void)[] = [];
  private readonly scrolls = new WeakMap<Document, Scroll>();
  private doc = new Document("", "");
  /** The textarea's text and selection, and the document's text, when the two were last in step. */
  private lastDraft: Draft = { text: "", start: 0, end: 0 };
  private stored = "";
  /** True while the editor changes the textarea or the document itself, and so ignores their events. */
  private isWriting = false;

  constructor(parts: Pick<Parts, "store" | "controller" | "platform">) {
    this.sheet = new Sheet(this.textarea, parts.platform.timers);
    this.documents = parts.controller.documents;
    this.textarea.addEventListener("beforeinput", (event) => this.beforeInput(event));
    this.textarea.addEventListener("input", (event) => this.onInput(event));
    document.addEventListener("selectionchange", () => this.noticeSelection());
    parts.store.watch(
      ({ path, text }) => [path, text],
      () => this.show(this.documents.open ?? new Document("", "")),
    );
    parts.store.watch(
      ({ focusRequest }) => [focusRequest],
      (state) => this.takeFocus(state),
    );
  }

  get draft(): Draft {
    return { ...this.lastDraft, start: this.textarea.selectionStart, end: this.textarea.selectionEnd };
  }

  listen(listener: (event: EditorEvent) => void): void {
    this.listeners.push(listener);
  }

  /** Applies a command to the text and the selection, and says whether it had anything to do. */
  apply(command: Command, gesture?: string): boolean {
    const before = this.draft;
    const after = command(before);
    if (!after) return false;
    if (after.text === before.text || this.mayEdit()) this.save(before, after, this.write(after), gesture);
    return true;
  }

  travel(direction: Direction): void {
    this.isWriting = true;
    this.isWriting = this.documents.travel(direction);
    if (!this.isWriting) return;
    const after = draftOf(this.doc);
    const change = this.write(after);
    this.stored = this.doc.text;
    this.draw(after, change);
    this.tellOf(change);
  }

  endGesture(): void {
    this.doc.endGesture();
  }

  focus(): void {
    this.textarea.focus({ preventScroll: true });
  }

  private mayEdit(): boolean {
    return this.documents.mayEdit(this.path);
  }

  private beforeInput(event: InputEvent): void {
    // The `readonly` attribute would hide the caret and swallow the typing that has to bring up the banner.
    if (!this.mayEdit()) event.preventDefault();
    if (!event.isComposing) this.noticeSelection();
  }

  private onInput(event: Event): void {
    if (this.isWriting) return;
    const before = this.lastDraft;
    // Composed text cannot be refused beforehand, so it is taken back.
    if (!this.mayEdit()) return this.load(before);
    const after = { ...this.draft, text: this.textarea.value, indentEnd: undefined };
    const change = changeBetween(before.text, after.text, after.end);
    const partners = partnersFrom(before, change.start + change.removed.length);
    const { inputType, isComposing } = event as InputEvent;
    const isBulk = !isComposing && inputType === "insertText" && change.inserted.length > 2;
    this.save(before, { ...after, partners }, change, isBulk ? undefined : GESTURES.get(inputType));
  }

  private noticeSelection(): void {
    const { draft, lastDraft } = this;
    if (this.isWriting || (draft.start === lastDraft.start && draft.end === lastDraft.end)) return;
    this.lastDraft = draft;
    this.doc.selection = storedRange(this.stored, draft);
    this.tell({ kind: "moved" });
  }

  /** Passes what the textarea now holds on to the sheet, the document and the listeners. */
  private save(before: Draft, after: Draft, change: Change, gesture?: string): void {
    const { doc } = this;
    this.draw(after, change);
    doc.selection = storedRange(doc.text, before);
    this.stored = toStored(after.text, doc.text);
    const selection = storedRange(this.stored, after);
    const edit = { file: doc.path, ...editBetween(doc.text, this.stored, selection.end) };
    this.documents.edit(after.text === before.text ? [] : [edit], { selection, gesture });
    this.tellOf(change, gesture);
  }

  private draw(after: Draft, change: Change): void {
    const isCommand = this.isWriting;
    this.isWriting = false;
    this.lastDraft = after;
    if (change.removed !== change.inserted) this.sheet.show(after.text, change);
    if (isCommand) this.sheet.reveal(after.end);
  }

  private write(after: Draft): Change {
    const { textarea } = this;
    const change = changeBetween(this.lastDraft.text, after.text, after.end);
    const { start, removed, inserted } = change;
    this.isWriting = true;
    if (removed !== inserted) {
      // execCommand lays out only the changed line, while setting the value lays out every line. But it is slow for a long change.
      if (document.activeElement === textarea && removed.length + inserted.length <= MAX_TYPED_CHANGE) {
        textarea.setSelectionRange(start, start + removed.length);
        document.execCommand?.(inserted === "" ? "delete" : "insertText", false, inserted);
      }
      if (textarea.value !== after.text) textarea.value = after.text;
    }
    textarea.setSelectionRange(after.start, after.end);
    return change;
  }

  /** Loads another document, or the same one after a rename or after an edit that was made elsewhere. */
  private show(doc: Document): void {
    const isSame = doc === this.doc && doc.path === this.path;
    if (isSame && (this.isWriting || doc.text === this.stored)) return;
    if (this.doc.text === this.stored) this.doc.selection = storedRange(this.stored, this.draft);
    this.scrolls.set(this.doc, this.sheet.scroll);
    // A new document with the same text is a fork, and the user's place in the original still holds.
    if (!this.scrolls.has(doc) && doc.text === this.stored) {
      doc.selection = this.doc.selection;
      this.scrolls.set(doc, this.sheet.scroll);
    }
    this.doc = doc;
    this.path = doc.path;
    this.stored = doc.text;
    this.language = languageOf(doc.path);
    this.lastDraft = draftOf(doc);

    this.textarea.setAttribute("aria-readonly", String(!isEditable(doc.path)));
    this.textarea.placeholder = this.language === "twig" ? '; Write some Twig. Try (print "Hello!")' : "";
    this.load(this.lastDraft);
    this.sheet.startFile(this.language, this.lastDraft.text, this.scrolls.get(doc) ?? { left: 0, top: 0 });
    this.tell({ kind: "opened" });
  }

  /**
   * Replaces the textarea's text and clears the browser's own undo steps, which would put pieces of one file into another.
   * Chromium drops them only when the textarea leaves the page, and Firefox only when the value changes.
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
    const range = focusRequest.range && shownRange(text, focusRequest.range);
    if (range) this.textarea.setSelectionRange(range.start, range.end);
    this.focus();
    if (range) this.sheet.revealBlock(range.start);
    this.sheet.reveal(this.textarea.selectionStart);
    this.noticeSelection();
  }

  private tellOf(change: Change, gesture?: string): void {
    this.tell(change.removed === change.inserted ? { kind: "moved" } : { kind: "changed", change, gesture });
  }

  private tell(event: EditorEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}

function draftOf({ text, selection }: Document): Draft {
  return { text: toShown(text), ...shownRange(text, selection) };
}
