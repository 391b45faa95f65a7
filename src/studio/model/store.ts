// Holds the current state, and tells each view when the parts that it shows have changed.
// Tests: tests/studio/store.test.ts

import { reduce, type Action, type State } from "./model.ts";

export class Store {
  private current: State;
  private readonly watchers: (() => void)[] = [];

  constructor(state: State) {
    this.current = state;
  }

  get state(): State {
    return this.current;
  }

  dispatch(action: Action): void {
    this.current = reduce(this.current, action);
    for (const watcher of this.watchers) watcher();
  }

  /** Calls `show` now, and again whenever one of the values that `pick` returns has changed. */
  watch(pick: (state: State) => readonly unknown[], show: (state: State) => void): void {
    let shown = pick(this.current);
    this.watchers.push(() => {
      const parts = pick(this.current);
      if (parts.every((part, index) => part === shown[index])) return;
      shown = parts;
      show(this.current);
    });
    show(this.current);
  }
}
