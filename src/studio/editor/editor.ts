// The editor: a real textarea, kept in step with the open file. sheet.ts draws what shows through it.
// Exports Editor. Tests: tests/studio/editor.test.ts

import type { Controller } from "../controller.ts";
import { isEditable, type State } from "../model.ts";
import { isTwig } from "../paths.ts";
import type { Store } from "../store.ts";
import { element, VERBATIM } from "../widgets/dom.ts";
import { languageOf } from "./highlight.ts";
import { shownOffset, toShown, toStored } from "./offsets.ts";
import { Sheet } from "./sheet.ts";

export class Editor {
  readonly element: HTMLElement;
  private readonly textarea = element("textarea", {
    id: "editor",
    wrap: "off",
    "aria-label": "Editor",
    ...VERBATIM,
  });
  private readonly sheet = new Sheet(this.textarea);
  private path: string | null = null;

  constructor(
    private readonly store: Store,
    private readonly controller: Controller,
  ) {
    this.element = this.sheet.element;
    // The `readonly` attribute would hide the caret and swallow the typing that has to bring up the banner.
    this.textarea.addEventListener("beforeinput", (event) => {
      if (isEditable(this.path)) return;
      event.preventDefault();
      controller.edit(store.state.text);
    });
    this.textarea.addEventListener("input", () => this.onInput());
    store.watch(
      ({ path, text }) => [path, text],
      (state) => this.show(state),
    );
    store.watch(
      ({ focusRequest }) => [focusRequest],
      (state) => this.takeFocus(state),
    );
  }

  private onInput(): void {
    this.controller.edit(toStored(this.textarea.value, this.store.state.text));
    // Composed text cannot be refused beforehand, so it is taken back.
    if (!isEditable(this.path)) this.show(this.store.state);
  }

  private show({ path, text }: State): void {
    const shown = toShown(text);
    const isSameText = shown === this.textarea.value;
    const isSameFile = path === this.path;
    const { selectionStart, selectionEnd } = this.textarea;
    if (!isSameFile) this.startFile(path);
    if (!isSameText || !isSameFile) {
      this.replaceText(shown);
      // The same text under a new path is a fork or a rename, and the user's place in it still holds.
      if (isSameText || isSameFile) this.textarea.setSelectionRange(selectionStart, selectionEnd);
      else this.goToTop();
    }
    this.sheet.show(shown);
  }

  private startFile(path: string | null): void {
    const holdsTwig = isTwig(path ?? "");
    this.path = path;
    this.textarea.setAttribute("aria-readonly", String(!isEditable(path)));
    this.textarea.placeholder = holdsTwig ? '; Write some Twig. Try (print "Hello!")' : "";
    this.sheet.startFile(languageOf(path ?? ""));
  }

  /**
   * Undo steps that outlive their text would put pieces of one file into another. Chromium drops them only when
   * the textarea leaves the page, and Firefox only when the value changes.
   */
  private replaceText(text: string): void {
    const { textarea } = this;
    const hadFocus = document.activeElement === textarea;
    textarea.parentNode?.append(textarea);
    if (textarea.value === text) textarea.value = text === "" ? " " : "";
    textarea.value = text;
    if (hadFocus) textarea.focus({ preventScroll: true });
  }

  private goToTop(): void {
    this.textarea.setSelectionRange(0, 0);
    this.element.scrollTo(0, 0);
  }

  private takeFocus({ focusRequest, text }: State): void {
    if (!focusRequest) return;
    const { range } = focusRequest;
    if (range) this.textarea.setSelectionRange(shownOffset(text, range.start), shownOffset(text, range.end));
    this.textarea.focus({ preventScroll: true });
    this.sheet.scrollTo(this.textarea.selectionStart);
  }
}
