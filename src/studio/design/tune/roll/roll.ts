// The piano roll: a scrolling sheet with the keys down its left and the beats along its top. It draws only the notes
// that are in sight. Its input is in pointer.ts and keyboard.ts. Tests: e2e/design/tunes.spec.ts

import { type Melody, notesBetween, type RollNote, STEPS_PER_BEAT } from "../../../../art/tune/melody.ts";
import { lengthOf } from "../../../../art/tune/read.ts";
import { isInScale } from "../../../../art/tune/scales.ts";
import type { Point } from "../../../../art/tune/strokes.ts";
import { clamp } from "../../../../text/clamp.ts";
import { isBlackKey, nameOfPitch } from "../../../../text/notes.ts";
import { element } from "../../../widgets/dom.ts";
import type { Cell, Composer } from "../composer.ts";
import { colourOf } from "../controls.ts";

// In CSS pixels.
const KEYS_WIDTH = 38;
const RULER_HEIGHT = 20;
/** Steps are wider than this when the whole tune fits. */
const CELLS = { mouse: { width: 13, height: 15 }, finger: { width: 18, height: 22 } };

/** Where an empty track opens. A triangle is usually the bass. */
const MIDDLE_PITCHES = { lead: 67, bass: 48 };

export class Roll {
  readonly ruler = element("div", { class: "roll-ruler", title: "Play from here" });
  readonly keys = element("div", { class: "roll-keys" });
  readonly field = element("div", { class: "roll-field" });
  readonly element = element("div", {
    id: "design-grid",
    class: "roll",
    tabindex: "0",
    role: "application",
    "aria-label": "Piano roll",
  });
  private readonly sheet = element("div", { class: "roll-sheet", "aria-hidden": "true" });
  private readonly lanes = element("div", { class: "roll-lanes" });
  private readonly notes = element("div");
  private readonly beyond = element("div", { class: "roll-beyond" });
  private readonly hover = element("div", { class: "roll-hover", hidden: "" });
  private readonly cursor = element("div", { class: "roll-cursor" });
  private readonly playhead = element("div", { class: "roll-playhead", hidden: "" });
  private readonly cell = CELLS[matchMedia("(pointer: coarse)").matches ? "finger" : "mouse"];
  private stepWidth = this.cell.width;
  /** The rows that are drawn. */
  private rows: readonly number[] = [];
  /** An element forgets its scroll while it is out of the page. */
  private scrolled = { left: 0, top: 0 };
  private playheadStep = 0;

  constructor(private readonly composer: Composer) {
    this.field.append(this.lanes, this.beyond, this.hover, this.notes, this.cursor, this.playhead);
    this.sheet.append(element("div", { class: "roll-corner" }), this.ruler, this.keys, this.field);
    this.element.append(this.sheet);
    const sizes = { keys: KEYS_WIDTH, ruler: RULER_HEIGHT, row: this.cell.height };
    for (const [name, size] of Object.entries(sizes)) this.sheet.style.setProperty(`--${name}`, `${size}px`);
    this.element.addEventListener("scroll", () => {
      const { scrollLeft: left, scrollTop: top } = this.element;
      const isSideways = left !== this.scrolled.left;
      this.scrolled = { left, top };
      if (isSideways) this.drawNotes();
    });
  }

  draw(): void {
    const { rows, columns, cursor, chosen, melody, draft } = this.composer;
    this.stepWidth = Math.max(this.cell.width, Math.floor(this.sight.width / columns));
    this.sheet.style.setProperty("--step", `${this.stepWidth}px`);
    this.sheet.style.setProperty("--columns", String(columns));
    this.sheet.style.setProperty("--track", colourOf(chosen));
    if (rows !== this.rows) this.drawRows();
    this.beyond.style.left = `${(draft?.melody ?? melody).length * this.stepWidth}px`;
    this.place(this.cursor, cursor);
    this.light(draft?.note?.endPitch);
    this.drawNotes();
  }

  restoreScroll(): void {
    this.scrollTo(this.scrolled);
  }

  /** Scrolls to the chosen track's notes, and puts the cursor at the top left of what is then in sight. */
  frameTrack(): void {
    const { melody, track } = this.composer;
    const pitches = melody.notes.flatMap(({ pitch, endPitch }) => [pitch, endPitch]);
    if (pitches.length === 0)
      pitches.push(MIDDLE_PITCHES[track?.wave.value === "triangle" ? "bass" : "lead"]);
    const rows = pitches.map((pitch) => this.rowOf(pitch));
    const middle = (Math.min(...rows) + Math.max(...rows)) / 2;
    const nearest = rows.reduce((best, row) =>
      Math.abs(row - middle) < Math.abs(best - middle) ? row : best,
    );
    // Notes that are far apart may have nothing in sight between them.
    const reach = Math.max(0, this.sight.height / this.cell.height / 2 - 2);
    const pitch = this.centreOn(clamp(middle, nearest - reach, nearest + reach));
    this.composer.cursor = { step: Math.ceil(this.scrolled.left / this.stepWidth), pitch };
    this.draw();
  }

  /** Scrolls as little as brings the cell into sight. */
  reveal({ step, pitch }: Cell): void {
    const [x, y] = [step * this.stepWidth, this.rowOf(pitch) * this.cell.height];
    const { width, height } = this.sight;
    this.scrollTo({
      left: clamp(this.element.scrollLeft, x + this.stepWidth - width, x),
      top: clamp(this.element.scrollTop, y + this.cell.height - height, y),
    });
  }

  /** The nearest point of the roll. */
  pointAt({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.field.getBoundingClientRect();
    const justUnder = (limit: number): number => limit - 0.001;
    return {
      step: clamp((clientX - left) / this.stepWidth, 0, justUnder(this.composer.columns)),
      row: clamp((clientY - top) / this.cell.height, 0, justUnder(this.rows.length)),
    };
  }

  cellAt({ step, row }: Point): Cell {
    return { step: Math.floor(step), pitch: this.rows[Math.floor(row)] };
  }

  showHover(cell: Cell | undefined): void {
    this.hover.hidden = !cell;
    if (cell) this.place(this.hover, cell);
    this.light(cell?.pitch);
  }

  /** Marks the key of this pitch, and no other. */
  light(pitch: number | undefined): void {
    this.keys.querySelector(".lit")?.classList.remove("lit");
    if (pitch !== undefined) this.keys.children.item(this.rows.indexOf(pitch))?.classList.add("lit");
  }

  /** The roll turns the page when the playhead goes out of sight, but never under the user's hand. */
  showPlayhead(step: number | undefined): void {
    this.playhead.hidden = step === undefined;
    if (step === undefined) return;
    const isInSight = (at: number): boolean => {
      const x = at * this.stepWidth - this.scrolled.left;
      return x >= 0 && x < this.sight.width;
    };
    const isInUse = this.composer.draft !== undefined || !this.hover.hidden;
    if (isInSight(this.playheadStep) && !isInSight(step) && !isInUse)
      this.scrollTo({ ...this.scrolled, left: Math.floor(step) * this.stepWidth });
    this.playheadStep = step;
    this.playhead.style.translate = `${Math.min(step, this.composer.columns - 0.1) * this.stepWidth}px`;
  }

  /** The size of the part of the field that is in sight. */
  private get sight(): { width: number; height: number } {
    const { clientWidth, clientHeight } = this.element;
    return { width: Math.max(0, clientWidth - KEYS_WIDTH), height: Math.max(0, clientHeight - RULER_HEIGHT) };
  }

  /** The row of the pitch, or of the next one down. */
  private rowOf(pitch: number): number {
    const row = this.rows.findIndex((other) => other <= pitch);
    return row < 0 ? this.rows.length - 1 : row;
  }

  private scrollTo({ left, top }: Roll["scrolled"]): void {
    this.element.scrollLeft = left;
    this.element.scrollTop = top;
    this.scrolled = { left: this.element.scrollLeft, top: this.element.scrollTop };
    this.drawNotes();
  }

  /** Returns the pitch of the top row that is then in sight. */
  private centreOn(row: number): number {
    const rowsInSight = this.sight.height / this.cell.height;
    const top = Math.floor(clamp(row + 1 - rowsInSight / 2, 0, this.rows.length - Math.max(1, rowsInSight)));
    this.scrollTo({ ...this.scrolled, top: top * this.cell.height });
    return this.rows[top];
  }

  private place({ style }: HTMLElement, { step, pitch }: Cell): void {
    style.left = `${step * this.stepWidth}px`;
    style.top = `${this.rowOf(pitch) * this.cell.height}px`;
  }

  private drawRows(): void {
    const middle = this.rows.at((this.scrolled.top + this.sight.height / 2) / this.cell.height);
    const { rows, scale } = this.composer;
    this.rows = rows;
    const classOf = (pitch: number): string => {
      if (!isInScale(scale, pitch)) return "stray";
      return pitch % 12 === scale.key ? "tonic" : isBlackKey(pitch) ? "black" : "";
    };
    this.lanes.replaceChildren(...rows.map((pitch) => element("div", { class: classOf(pitch) })));
    this.keys.replaceChildren(
      ...rows.map((pitch) => element("div", { class: classOf(pitch) }, nameOfPitch(pitch))),
    );
    if (middle !== undefined) this.centreOn(this.rowOf(middle));
  }

  private drawNotes(): void {
    const { tune, chosen, draft, melody, playback, columns } = this.composer;
    const first = Math.floor(this.scrolled.left / this.stepWidth);
    const last = Math.min(columns, first + this.sight.width / this.stepWidth + 2);
    const draw = (shown: Melody, index: number, look: "faint" | "solid"): HTMLElement => {
      const isRepeated = playback.isLooping && index !== chosen;
      const notes = notesBetween(shown, first, Math.min(last, isRepeated ? lengthOf(tune) : shown.length));
      const layer = element(
        "div",
        { class: `roll-track ${look}` },
        ...notes.map((note) => this.drawNote(note)),
      );
      layer.classList.toggle("silent", !playback.isHeard(index));
      layer.style.setProperty("--track", colourOf(index));
      return layer;
    };
    // During a stroke, the chosen track shows faintly as it was.
    const faint = tune.tracks.flatMap((track, index) =>
      index !== chosen || draft ? draw(track.melody, index, "faint") : [],
    );
    this.notes.replaceChildren(...faint, draw(draft?.melody ?? melody, chosen, "solid"));

    this.ruler.replaceChildren();
    for (let beat = Math.floor(first / STEPS_PER_BEAT); beat * STEPS_PER_BEAT < last; beat++) {
      const label = this.ruler.appendChild(element("span", {}, String(beat + 1)));
      label.style.left = `${beat * STEPS_PER_BEAT * this.stepWidth}px`;
    }
  }

  /** A slide is the same bar, skewed so that its right end is in the row of its last pitch. */
  private drawNote({ start, length, pitch, endPitch }: RollNote): HTMLElement {
    const bar = element("div", { class: "roll-note" });
    const width = length * this.stepWidth - 1;
    const drop = (this.rowOf(endPitch) - this.rowOf(pitch)) * this.cell.height;
    this.place(bar, { step: start, pitch });
    bar.style.width = `${width}px`;
    if (drop !== 0) bar.style.transform = `skewY(${Math.atan2(drop, width)}rad)`;
    return bar;
  }
}
