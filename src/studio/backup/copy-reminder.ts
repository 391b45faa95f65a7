// Decides when to remind the user to keep a copy: with much work that is in no copy, and at most once a week.
// Tests: tests/studio/backup/copy-reminder.test.ts

import { hashOf } from "../../text/hash.ts";
import { SYSTEM } from "../../vfs/path.ts";
import type { Settings } from "../../vfs/stored/settings.ts";
import type { Vfs } from "../../vfs/vfs.ts";

/** The setting that holds the fingerprint of the work in the last copy. */
export const COPIED = "copied";
/** The setting that holds the time of the last copy or reminder. */
const REMINDED = "reminded";
/** In characters. A file that is still as it was in a bundled game does not count. */
export const MUCH_WORK = 16_000;
export const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

export class CopyReminder {
  constructor(
    private readonly vfs: Vfs,
    private readonly settings: Settings,
  ) {}

  /** The same for the same files, in any order. */
  fingerprint(): string {
    return String(this.vfs.items().reduce((sum, { path, text }) => sum + hashOf(`${path}\n${text}`), 0));
  }

  noteCopy(): void {
    this.settings.set(COPIED, this.fingerprint());
    this.startWeek();
  }

  /** Whether to remind the user now. After a yes, the answer is no for a week. */
  takeTurn(): boolean {
    const reminded = Number(this.settings.get(REMINDED) ?? NaN);
    // A time far ahead comes from a wrong clock, and must not silence the reminder.
    if (Math.abs(this.vfs.store.now() - reminded) < WEEK_MS) return false;
    const bundled = new Set(this.vfs.systemTexts(`${SYSTEM}/games`));
    const size = this.vfs
      .items()
      .reduce((sum, { text }) => sum + (text && !bundled.has(text) ? text.length : 0), 0);
    if (size < MUCH_WORK || this.settings.get(COPIED) === this.fingerprint()) return false;
    this.startWeek();
    return true;
  }

  private startWeek(): void {
    this.settings.set(REMINDED, String(this.vfs.store.now()));
  }
}
