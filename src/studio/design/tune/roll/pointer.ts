// The mouse, pen and fingers on the roll. A stroke is a draft until it ends, and is then one edit. A second finger
// drops the stroke, and the two scroll. Tests: e2e/design/tunes.spec.ts

import { noteInCell } from "../../../../art/tune/melody.ts";
import {
  isOnHandle,
  type Point,
  startErasing,
  startStroke,
  type Stroke,
} from "../../../../art/tune/strokes.ts";
import type { Composer } from "../composer.ts";
import type { Roll } from "./roll.ts";

const RIGHT_BUTTON = 2;

export function followPointer(roll: Roll, composer: Composer): void {
  const { field } = roll;
  /** The last event of each pointer that is down. */
  const pressed = new Map<number, PointerEvent>();
  let stroke: Stroke;

  function press(event: PointerEvent): void {
    if (event.button !== 0 && event.button !== RIGHT_BUTTON) return;
    pressed.set(event.pointerId, event);
    field.setPointerCapture(event.pointerId);
    roll.element.focus({ preventScroll: true });
    roll.showHover(undefined);
    if (pressed.size > 1) return drop();
    if (!composer.mayDraw()) return;
    const point = roll.pointAt(event);
    const { melody, rows } = composer;
    stroke = event.button === RIGHT_BUTTON ? startErasing(melody, point) : startStroke(melody, rows, point);
    composer.cursor = roll.cellAt(point);
    drag(point);
  }

  function move(event: PointerEvent): void {
    const last = pressed.get(event.pointerId);
    if (!last) return hover(roll.pointAt(event));
    pressed.set(event.pointerId, event);
    const share = 1 / pressed.size;
    if (pressed.size > 1)
      roll.element.scrollBy((last.clientX - event.clientX) * share, (last.clientY - event.clientY) * share);
    else if (composer.draft) drag(roll.pointAt(event));
  }

  function drag(point: Point): void {
    const before = composer.draft?.note;
    const { note } = (composer.draft = stroke(point));
    if (note && (note.pitch !== before?.pitch || note.endPitch !== before.endPitch)) composer.hear(note);
    roll.reveal(roll.cellAt(point));
    roll.draw();
  }

  function hover(point: Point): void {
    const cell = roll.cellAt(point);
    const note = noteInCell(composer.melody, cell.step, cell.pitch);
    roll.showHover(cell);
    field.style.cursor = note ? (isOnHandle(note, point) ? "ew-resize" : "grab") : "";
  }

  function release(event: PointerEvent): void {
    pressed.delete(event.pointerId);
    const { draft } = composer;
    composer.draft = undefined;
    if (draft) composer.setMelody(draft.melody);
  }

  function drop(): void {
    composer.draft = undefined;
    roll.draw();
  }

  field.addEventListener("pointerdown", press);
  field.addEventListener("pointermove", move);
  field.addEventListener("pointerup", release);
  field.addEventListener("lostpointercapture", (event) => pressed.delete(event.pointerId) && drop());
  field.addEventListener("pointerleave", () => roll.showHover(undefined));
  field.addEventListener("contextmenu", (event) => event.preventDefault());
  roll.ruler.addEventListener("click", (event) => {
    composer.playback.play(Math.floor(roll.pointAt(event).step));
    composer.redraw();
  });
}
