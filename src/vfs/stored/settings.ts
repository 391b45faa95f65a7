// Small preferences, such as the last open file. A setting that cannot be stored lasts until the page closes.
// docs/storage.md lists them. Tests: tests/vfs/persist.test.ts

import { attempt, type KeyValueStorage, PREFIX, StorageArea } from "./storage.ts";

export class Settings {
  private readonly area: StorageArea;
  private readonly chosen = new Map<string, string>();
  /** The last value that was read or set for each name. */
  private readonly seen = new Map<string, string>();

  constructor(
    storage: KeyValueStorage | null,
    prefix = PREFIX,
    private readonly defaults: ReadonlyMap<string, string> = new Map(),
  ) {
    this.area = new StorageArea(storage, `${prefix}setting:`);
  }

  /** The stored text may be anything, so check it before use. */
  get(name: string): string | null {
    let value = this.chosen.get(name) ?? null;
    attempt(() => (value ??= this.area.get(name)));
    if (value !== null) this.seen.set(name, value);
    return value ?? this.defaults.get(name) ?? null;
  }

  set(name: string, value: string): void {
    this.chosen.set(name, value);
    this.seen.set(name, value);
    attempt(() => this.area.set(name, value));
  }

  /** Writes the settings to storage again, after it was cleared. */
  storeAgain(): void {
    for (const [name, value] of this.seen) attempt(() => this.area.set(name, value));
  }
}
