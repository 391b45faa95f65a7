// One value as a line that unfolds into its parts. Only what is unfolded is ever looked at, a page at a time.
// A tree changes in place, so folds and focus survive. Tests: tests/studio/results/state-view.test.ts

import { List } from "../../runtime/data/list.ts";
import { Rec } from "../../runtime/data/record.ts";
import { briefly, preview } from "../../runtime/data/show.ts";
import { Ref, type Value } from "../../runtime/values.ts";
import { count, shorten } from "../../text/words.ts";
import { button, element } from "./dom.ts";

const PAGE = 100;
const LONGEST_TEXT = 80;
const COMPARED_TEXT = 500;

/** `before` is what the value was a frame earlier, where that is known. A part that was not there had `ABSENT`. */
export type Part = readonly [label: string, value: Value, before?: Value, lens?: Lens];

/** A way to look at a value and all its parts, other than as they are now and as text alone. It shows all of a number's digits. */
export interface Lens {
  heldBy(ref: Ref): Value;
  pictureOf(value: Value): HTMLElement | null;
}

/** Is told the labels that lead to a value that the user has chosen, the outermost first. */
export type OnPick = (labels: string[]) => void;

const ABSENT = new Ref(null);

class ValueTree {
  readonly element = element("div", { class: "value" });
  private readonly name = element("span", { class: "value-name" });
  private readonly picture = element("span");
  private readonly text = element("span", { class: "value-text" });
  private details: HTMLDetailsElement | null = null;
  private readonly parts = new ValueList();
  private readonly more = button({ label: "Show more", look: "quiet", onClick: () => this.showMore() });
  private shown = PAGE;
  private part: Part = ["", null];
  private showsAllDigits = false;

  /** Lists and records start unfolded this many levels down, where they are short. */
  constructor(
    private readonly openLevels: number,
    private readonly onPick: OnPick | null,
  ) {
    this.element.append(this.name, " ", this.picture, this.text);
    this.parts.onPick = onPick && ((labels): void => onPick([this.part[0], ...labels]));
    this.text.addEventListener("click", (event) => {
      this.showsAllDigits = !this.details && !this.showsAllDigits;
      this.refresh();
      // A click on a folded value only unfolds it.
      if (!onPick || this.details?.open === false) return;
      event.preventDefault();
      onPick([this.part[0]]);
    });
    this.text.addEventListener("keydown", ({ key }) => (key === "Enter" || key === " ") && this.text.click());
  }

  show(part: Part): void {
    const [label, given, before, lens] = part;
    // A ref inside a ref, which may be itself, shows as one more fold.
    const value = given instanceof Ref ? (lens ? lens.heldBy(given) : given.value) : given;
    const size = sizeOf(value);
    const exact = preview(value, LONGEST_TEXT);
    this.part = lens ? part : [label, new Ref(value), before];
    if (lens) this.picture.replaceChildren(lens.pictureOf(value) ?? "");
    this.setFoldable(size);
    if (this.onPick) this.setPickable(size === 0);
    setText(this.name, shorten(label, LONGEST_TEXT));
    setText(
      this.text,
      this.details?.open
        ? describeSize(value, size)
        : this.showsAllDigits || (lens && typeof value === "number")
          ? exact
          : briefly(value, LONGEST_TEXT),
    );
    this.text.title = this.text.textContent === exact || this.details?.open ? "" : exact;
    // An open list or record leaves the mark to its parts.
    this.text.classList.toggle(
      "changed",
      before !== undefined && !this.details?.open && !looksSame(before, value),
    );
    const parts = this.details?.open ? partsOf(value, before, this.shown) : [];
    this.parts.show(
      parts.map(([key, inner, earlier]) => [key, inner, earlier, lens]),
      this.openLevels - 1,
    );
    this.more.hidden = size <= this.shown;
  }

  private setFoldable(size: number): void {
    if (size > 0 === (this.details !== null)) return;
    const line = [this.name, " ", this.picture, this.text];
    this.details =
      size > 0
        ? element("details", {}, element("summary", {}, ...line), this.parts.element, this.more)
        : null;
    this.element.replaceChildren(...(this.details ? [this.details] : line));
    if (this.details) this.details.open = this.openLevels > 0 && size <= 12;
    this.details?.addEventListener("toggle", () => this.refresh());
  }

  /** A summary is a control already, and may hold no other. */
  private setPickable(isPickable: boolean): void {
    if (isPickable === this.text.hasAttribute("role")) return;
    for (const [name, value] of Object.entries({ role: "button", tabindex: "0" }))
      if (isPickable) this.text.setAttribute(name, value);
      else this.text.removeAttribute(name);
  }

  private showMore(): void {
    this.shown += PAGE;
    this.refresh();
  }

  private refresh(): void {
    this.show(this.part);
  }
}

/** Trees side by side. The one at each position keeps its folds when the values change. */
export class ValueList {
  readonly element = element("div", { class: "value-list" });
  /** Set this before the first show(). */
  onPick: OnPick | null = null;
  private readonly trees: ValueTree[] = [];

  show(parts: readonly Part[], openLevels: number): void {
    for (const tree of this.trees.splice(parts.length)) tree.element.remove();
    for (const [index, part] of parts.entries()) {
      if (index === this.trees.length) {
        this.trees.push(new ValueTree(openLevels, this.onPick));
        this.element.append(this.trees[index].element);
      }
      this.trees[index].show(part);
    }
  }
}

function sizeOf(value: Value): number {
  if (value instanceof List) return value.length;
  if (value instanceof Rec) return value.size;
  return value instanceof Ref ? 1 : 0;
}

function describeSize(value: Value, size: number): string {
  if (value instanceof List) return `a list of ${count(size, "item")}`;
  return value instanceof Rec ? `a record of ${count(size, "field")}` : "a ref";
}

/** Frames rebuild lists and records with the same contents, so this compares as much of their text as is cheap. */
function looksSame(before: Value, now: Value): boolean {
  if (before === ABSENT) return false;
  return (
    Object.is(before, now) ||
    (typeof now === "object" && preview(before, COMPARED_TEXT) === preview(now, COMPARED_TEXT))
  );
}

function partsOf(value: Value, before: Value | undefined, most: number): Part[] {
  const earlier = (key: number | string, part: Value): Value | undefined => {
    // What a ref inside the state held is not known.
    if (before === undefined || part instanceof Ref) return undefined;
    if (typeof key === "number")
      return before instanceof List && key < before.length ? before.at(key) : ABSENT;
    const field = before instanceof Rec ? before.get(key) : undefined;
    return field === undefined ? ABSENT : field;
  };
  if (value instanceof Ref) return [["holds", value]];
  const parts: Part[] = [];
  if (value instanceof List)
    for (let index = 0; index < Math.min(most, value.length); index++)
      parts.push([String(index), value.at(index), earlier(index, value.at(index))]);
  if (value instanceof Rec)
    for (let slot = 0; slot < value.slots && parts.length < most; slot++) {
      const field = value.valueAt(slot);
      if (field !== undefined) parts.push([value.keyAt(slot), field, earlier(value.keyAt(slot), field)]);
    }
  return parts;
}

function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
