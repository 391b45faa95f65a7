// Remembers what the mouse, its wheel and fingers did between two frames. Positions are kept as fractions of the canvas,
// which stay true when the program resizes it. Knows no DOM. Tests: tests/host/pointer-state.test.ts

import type { Size } from "../fit.ts";
import type { Button, PointerInput } from "../host.ts";

/** From 0 to 1, rightwards and downwards. */
export interface Position {
  readonly across: number;
  readonly down: number;
}

interface Finger {
  readonly id: number;
  position: Position;
}

/** About what browsers scroll for one notch of a wheel. */
export const PIXELS_PER_NOTCH = 100;

export class PointerState {
  private mouse: Position = { across: 0, down: 0 };
  private readonly held = new Set<Button>();
  private readonly pressed = new Set<Button>();
  private readonly released = new Set<Button>();
  private notches = 0;
  /** Scrolling that has not yet added up to a notch. */
  private sparePixels = 0;
  /** By the browser's id, which it may use again. A finger's own id is new for each touch. */
  private readonly fingers = new Map<number, Finger>();
  /** The fingers that came down since the last frame. The next frame sees them even if they have lifted. */
  private newFingers: Finger[] = [];
  private lastFingerId = 0;

  moveMouse(position: Position): void {
    this.mouse = position;
  }

  press(button: Button): void {
    this.held.add(button);
    this.pressed.add(button);
  }

  release(button: Button): void {
    if (this.held.delete(button)) this.released.add(button);
  }

  releaseButtons(): void {
    for (const button of this.held) this.release(button);
  }

  /** A wheel's turn counts as at least one notch, however few pixels the system gives it. */
  turnWheel(pixels: number): void {
    this.notches += Math.sign(pixels) * Math.max(1, Math.round(Math.abs(pixels) / PIXELS_PER_NOTCH));
  }

  /** A touchpad scrolls a few pixels at a time, which add up to whole notches. */
  scroll(pixels: number): void {
    const total = (pixels * this.sparePixels < 0 ? 0 : this.sparePixels) + pixels;
    this.notches += Math.trunc(total / PIXELS_PER_NOTCH);
    this.sparePixels = total % PIXELS_PER_NOTCH;
  }

  touch(pointerId: number, position: Position): void {
    const finger = { id: ++this.lastFingerId, position };
    this.fingers.set(pointerId, finger);
    this.newFingers.push(finger);
  }

  moveFinger(pointerId: number, position: Position): void {
    const finger = this.fingers.get(pointerId);
    if (finger) finger.position = position;
  }

  lift(pointerId: number): void {
    this.fingers.delete(pointerId);
  }

  liftAll(): void {
    this.fingers.clear();
  }

  take({ width, height }: Size): PointerInput {
    const fingers = [...new Set([...this.fingers.values(), ...this.newFingers])].sort((a, b) => a.id - b.id);
    const input: PointerInput = {
      mouseX: this.mouse.across * width,
      mouseY: this.mouse.down * height,
      buttonsDown: [...this.held],
      buttonsPressed: [...this.pressed],
      buttonsReleased: [...this.released],
      wheel: this.notches,
      touches: fingers.map(({ id, position }) => ({
        id,
        x: position.across * width,
        y: position.down * height,
      })),
    };
    this.pressed.clear();
    this.released.clear();
    this.notches = 0;
    this.newFingers = [];
    return input;
  }
}
