// Inspect's part in the editor: the values at line ends, a card for the expression under the pointer, and a strip under the
// text for the one at the caret. Tests: tests/studio/inspect/inspect.test.ts, e2e/running/inspect.spec.ts

import type { Editor } from "../editor/editor.ts";
import type { TextRange } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { debounce } from "../widgets/debounce.ts";
import { element } from "../widgets/dom.ts";
import { type Part, ValueList } from "../widgets/value-tree.ts";
import type { Reveal } from "./inspection.ts";
import { LineValues } from "./line-values.ts";
import { Listing, type Reading } from "./listing.ts";
import { lensOf } from "./value-views.ts";

const HOVER_DELAY_MS = 250;
/** While the user steps from frame to frame, the values of the lines just out of sight are not worth their time. */
const OUT_OF_SIGHT_DELAY_MS = 150;
/** The most that the card takes, as in inspect.css. */
const CARD = { width: 420, height: 260 };

export class EditorValues {
  private listing: Listing | null = null;
  private readonly lineValues: LineValues;
  private readonly caretTree = new ValueList();
  private readonly caretNote = element("p");
  private readonly note = element("p", { role: "status" });
  /** The values of the caret's line. A screen reader says them, and they show where the editor is too narrow for them. */
  private readonly spoken = element("p", { class: "caret-line", "aria-live": "polite" });
  private readonly strip: HTMLElement;
  private readonly card = element("div", { class: "value-card", role: "tooltip", hidden: "" });
  private pointer: PointerEvent | null = null;
  private readonly drawRestSoon: () => void;

  /** `offers` goes into the strip. `onList` shows the table of the selected function's calls. */
  constructor(
    private readonly editor: Editor,
    private readonly parts: Parts,
    { offers, onList }: { offers: HTMLElement; onList: () => void },
  ) {
    const { inspection, store, platform } = parts;
    const { element: scroller } = editor.sheet;
    this.lineValues = new LineValues(inspection, onList);
    this.drawRestSoon = debounce(platform.timers, OUT_OF_SIGHT_DELAY_MS, () => editor.sheet.draw());
    this.strip = element(
      "section",
      { class: "caret-value", "aria-label": "Value at the caret", tabindex: "0", hidden: "" },
      this.note,
      offers,
      this.caretNote,
      this.caretTree.element,
      this.spoken,
    );
    scroller.after(this.strip, this.card);
    inspection.watch((reveal) => this.follow(reveal));
    store.watch(
      ({ run }) => [run.last],
      () => inspection.isOn && this.draw(),
    );
    editor.listen(({ kind }) => inspection.isOn && (kind === "moved" ? this.drawCaret() : this.draw()));

    const hoverSoon = debounce(platform.timers, HOVER_DELAY_MS, () => this.drawCard());
    const hover = (event: PointerEvent | null): void => {
      this.pointer = event;
      if (this.listing) hoverSoon();
    };
    scroller.addEventListener("pointermove", (event) => hover(event.buttons === 0 ? event : null));
    scroller.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && hover(null));
    this.lineValues.element.addEventListener("pointerup", hover);
    for (const type of ["scroll", "keydown", "pointerdown"])
      scroller.addEventListener(type, () => this.hideCard());
  }

  /** The listing, unless the text has changed since it ran. */
  private get current(): Listing | null {
    return this.listing?.text === this.parts.store.state.text ? this.listing : null;
  }

  private follow(reveal?: Reveal): void {
    const { inspection, controller, runner } = this.parts;
    const { values } = inspection;
    const span = values?.selected && values.points[values.selected.point].span;
    const isTyping = document.activeElement === this.editor.textarea;
    if (span && reveal) {
      const [file, text = ""] = [runner.realPath(span.file), values.program.sources.get(span.file)];
      if (reveal === "focus") controller.reveal({ ...span, file }, text);
      // An edit that makes the frame fail must not take the user away from it.
      else if (!(isTyping && values.selected === values.failure) && controller.open(file)) {
        const offset = text.slice(0, span.start).replaceAll("\r\n", "\n").length;
        this.editor.sheet.revealBlock(Math.min(offset, this.editor.draft.text.length));
      }
    }
    this.draw();
  }

  private draw(): void {
    const { inspection, runner, store } = this.parts;
    const { values } = inspection;
    const file = [...(values?.program.sources.keys() ?? [])].find(
      (path) => runner.realPath(path) === this.editor.path,
    );
    const isNextFrame = Boolean(values && this.listing && this.listing.values !== values);
    if (!values || file === undefined) this.listing = null;
    else if (this.listing?.values !== values || this.listing.file !== file)
      this.listing = new Listing(values, file);
    if (this.listing) this.lineValues.show(this.listing, store.state.text);
    this.strip.hidden = !inspection.isOn;
    this.editor.sheet.setOverlay(this.listing && this.lineValues, { inSightOnly: isNextFrame });
    if (isNextFrame) this.drawRestSoon();
    if (this.note.textContent !== inspection.note) this.note.textContent = inspection.note;
    this.hideCard();
    this.drawCaret();
  }

  private drawCaret(): void {
    const { listing, current } = this;
    const { text, start, end } = this.editor.draft;
    const found = current?.readAt({ start: this.toCompiled(start), end: this.toCompiled(end) });
    const { sheet, textarea } = this.editor;
    // Each measurement makes the browser lay the page out, so the strip is measured only while the user types.
    const height = textarea.matches(":focus:not(:active)") ? this.strip.offsetHeight : null;
    const [first] = found?.readings ?? [];
    let note = "";
    if (!listing) note = this.parts.inspection.values ? "This file is not part of the program that ran." : "";
    else if (!current) note = "The code has changed since it ran.";
    else if (!found) note = "Put the caret or the pointer on an expression to see its value.";
    else if (first.value === undefined) note = `${first.label} ${found.absence}.`;
    this.caretNote.textContent = note;
    this.caretTree.show(this.toParts(found?.readings ?? []), 0);
    const line = listing && this.lineValues.describe(text.slice(0, end).split("\n").length, sheet.element);
    if (this.spoken.textContent !== (line?.text ?? "")) this.spoken.textContent = line?.text ?? "";
    // For a call that gave nil, the line has only the arguments, which are in the strip already.
    const isRepeat = found && found.readings.length > 1 && (first.value ?? null) === null;
    this.spoken.classList.toggle("unseen", !line?.isCutOff || Boolean(isRepeat));
    // The strip may have grown over the caret. A scroll in the middle of a click would start a selection.
    if (height !== null && this.strip.offsetHeight > height) sheet.reveal(start);
  }

  private drawCard(): void {
    const { pointer, card, current, editor } = this;
    if (card.matches(":hover") && !card.hidden) return;
    const item = pointer?.target instanceof Element ? pointer.target.closest("[data-values-line] > *") : null;
    const offset = pointer && !item ? editor.sheet.offsetAt(pointer) : null;
    const reading = item && this.lineValues.readings.get(item);
    const range = offset === null || /\s/.test(editor.draft.text[offset]) ? null : this.characterAt(offset);
    const parts = this.toParts(reading ? [reading] : ((range && current?.readAt(range)?.readings) ?? []));
    if (!pointer || parts.length === 0) return this.hideCard();
    const tree = new ValueList();
    tree.show(parts, parts.length === 1 ? 1 : 0);
    card.replaceChildren(tree.element);
    const isBelow = pointer.clientY + CARD.height < innerHeight;
    card.style.left = `${Math.max(0, Math.min(pointer.clientX - 16, innerWidth - CARD.width))}px`;
    card.style.top = isBelow ? `${pointer.clientY + 14}px` : "";
    card.style.bottom = isBelow ? "" : `${innerHeight - pointer.clientY + 14}px`;
    card.hidden = false;
    // An empty title holds back the editor's own tooltip.
    editor.textarea.title = "";
  }

  private hideCard(): void {
    this.card.hidden = true;
    this.pointer = null;
    this.editor.textarea.removeAttribute("title");
  }

  private toParts(readings: readonly Reading[]): Part[] {
    const values = this.listing?.values;
    values?.inspected.enter();
    return readings.flatMap(({ label, value, writes }): Part[] =>
      values && value !== undefined ? [[label, value, undefined, lensOf(values, writes)]] : [],
    );
  }

  private characterAt(offset: number): TextRange {
    const start = this.toCompiled(offset);
    return { start, end: start + 1 };
  }

  /** The textarea's line ends are always LF, and the file's may be CRLF. */
  private toCompiled(offset: number): number {
    const lines = this.editor.draft.text.slice(0, offset).split("\n");
    return (this.listing?.starts[lines.length - 1] ?? 0) + lines[lines.length - 1].length;
  }
}
