// The page's sound, which outlives the runs.
// Exports Speaker. Tests: e2e/canvas.spec.ts

import type { Sound, Track } from "../host.ts";

export class Speaker {
  constructor(readonly page: Window) {}
  playSound(_sound: Sound): void {}
  playMusic(_tracks: readonly Track[] | null): void {}
  silence(): void {}
  setMuted(_muted: boolean): void {}
}
