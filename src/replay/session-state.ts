// The states that a Session can be in.
// Tests: tests/laws/session.test.ts

import type { Diagnostic } from "../lang/diagnostics.ts";

/** Playing takes live input and records it. Watching plays the recording. */
export type Motion = "playing" | "watching" | "paused";

/** A state that lasts until a command or the program changes it. An edit takes an ended program back to what it `was`. */
export type SettledState =
  | { readonly kind: Motion }
  | { readonly kind: "failed"; readonly was: Motion; readonly error: Diagnostic }
  | { readonly kind: "done" | "stopped"; readonly was: Motion };

/** While seeking, a replay is on its way to a frame. `next` is the state once it is there. */
export type SessionState = SettledState | { readonly kind: "seeking"; readonly next: SettledState };

export function settledState(state: SessionState): SettledState {
  return state.kind === "seeking" ? state.next : state;
}

export function motionOf(state: SessionState): Motion {
  const settled = settledState(state);
  return "was" in settled ? settled.was : settled.kind;
}

export function hasEnded(state: SessionState): boolean {
  return "was" in settledState(state);
}

/** Whether frames follow one another with no further command, now or after the seek. */
export function isMoving(state: SessionState): boolean {
  return !hasEnded(state) && motionOf(state) !== "paused";
}
