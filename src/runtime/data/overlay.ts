// The edits made to a long list: a persistent sparse array, as a 32-wide trie that grows at either end.
// Assumes that positions lie within 2^29 of each other. Tests: tests/laws/collections.test.ts

import type { Value } from "../values.ts";

/** A leaf holds values and a branch holds nodes. An empty slot is undefined. */
type Node = (Node | Value | undefined)[];

const BITS = 5;
const WIDTH = 1 << BITS;
const EMPTY: Node = Array.from({ length: WIDTH }, () => undefined);

export class Overlay {
  private constructor(
    private readonly root: Node,
    /** How far to shift an offset to get its slot in the root. A root that is a leaf has 0. */
    private readonly shift: number,
    /** The position of the trie's first slot. */
    private readonly origin: number,
    /** One counter of edits, shared by all the overlays that descend from the same first one. */
    readonly family: { edits: number },
  ) {}

  /** An empty overlay whose first leaf covers the position. */
  static near(position: number): Overlay {
    return new Overlay(EMPTY, 0, position & -WIDTH, { edits: 0 });
  }

  get(position: number): Value | undefined {
    const offset = position - this.origin;
    if (offset >>> this.shift >= WIDTH) return undefined;
    let node: Node | undefined = this.root;
    for (let shift = this.shift; shift > 0; shift -= BITS) {
      node = node[(offset >>> shift) & (WIDTH - 1)] as Node | undefined;
      if (node === undefined) return undefined;
    }
    return node[offset & (WIDTH - 1)] as Value | undefined;
  }

  with(position: number, value: Value): Overlay {
    const offset = position - this.origin;
    if (offset >>> this.shift >= WIDTH) return this.taller().with(position, value);
    const root = this.root.slice();
    let node = root;
    for (let shift = this.shift; shift > 0; shift -= BITS) {
      const slot = (offset >>> shift) & (WIDTH - 1);
      node = node[slot] = ((node[slot] as Node | undefined) ?? EMPTY).slice();
    }
    node[offset & (WIDTH - 1)] = value;
    this.family.edits++;
    return new Overlay(root, this.shift, this.origin, this.family);
  }

  /** Adds a level to the trie. The old root goes in the middle of the new one, which leaves room for both `push` and `list/cons`. */
  private taller(): Overlay {
    const shift = this.shift + BITS;
    const root = EMPTY.with(WIDTH / 2, this.root);
    return new Overlay(root, shift, this.origin - ((WIDTH / 2) << shift), this.family);
  }
}
