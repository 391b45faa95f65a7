// A stand-in for localStorage that can run out of room, or fail on a chosen change.

export class MemoryStorage {
  items: Map<string, string>;
  /** In characters, keys included. */
  room = Infinity;
  /** The room that a key or a value takes. */
  sizeOf = (text: string) => text.length;
  changes = 0;
  failsOn = (_change: number) => false;
  private keys: string[] = [];

  constructor(items: Record<string, string> = {}) {
    this.items = new Map(Object.entries(items));
  }

  get length() {
    return this.items.size;
  }
  get used() {
    let used = 0;
    for (const [key, value] of this.items) used += this.sizeOf(key) + this.sizeOf(value);
    return used;
  }
  key(index: number) {
    if (index === 0) this.keys = [...this.items.keys()];
    return this.keys[index] ?? null;
  }
  getItem(key: string) {
    return this.items.get(key) ?? null;
  }
  setItem(key: string, value: string) {
    this.countChange();
    const old = this.items.get(key);
    const growth = this.sizeOf(value) + (old === undefined ? this.sizeOf(key) : -this.sizeOf(old));
    if (growth > 0 && this.room < Infinity && this.used + growth > this.room) {
      throw new DOMException("No room", "QuotaExceededError");
    }
    this.items.set(key, value);
  }
  removeItem(key: string) {
    this.countChange();
    this.items.delete(key);
  }

  private countChange() {
    if (this.failsOn(this.changes++)) throw new DOMException("Denied", "SecurityError");
  }
}
