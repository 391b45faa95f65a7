// A persistent map from a large record's keys to their slots: a hash trie, 32 wide.
// Tests: tests/laws/collections.test.ts

export type KeyIndex = readonly (KeyIndex | Leaf | undefined)[];

interface Leaf {
  readonly hash: number;
  readonly key: string;
  readonly slot: number;
  /** Another key with the very same hash. */
  readonly next: Leaf | null;
}

const BITS = 5;
const MASK = (1 << BITS) - 1;
/** A longer key is hashed from this many evenly spaced characters, so that one lookup cannot hold the thread. */
const MAX_HASHED = 1 << 14;

export const NO_KEYS: KeyIndex = Array.from({ length: MASK + 1 }, () => undefined);

/** The key's slot, or -1. */
export function findSlot(index: KeyIndex, key: string): number {
  const hash = hashOf(key);
  let child = index[hash & MASK];
  for (let shift = BITS; child !== undefined && isBranch(child); shift += BITS)
    child = child[(hash >>> shift) & MASK];
  let leaf = child?.hash === hash ? child : null;
  while (leaf !== null && leaf.key !== key) leaf = leaf.next;
  return leaf === null ? -1 : leaf.slot;
}

export function withSlot(index: KeyIndex, key: string, slot: number): KeyIndex {
  return insert(index, { hash: hashOf(key), key, slot, next: null }, 0);
}

function insert(node: KeyIndex, leaf: Leaf, shift: number): KeyIndex {
  const at = (leaf.hash >>> shift) & MASK;
  const copy = node.slice();
  const child = node[at];
  if (child === undefined) copy[at] = leaf;
  else if (isBranch(child)) copy[at] = insert(child, leaf, shift + BITS);
  else if (child.hash === leaf.hash)
    copy[at] = { ...leaf, next: child.key === leaf.key ? child.next : child };
  else copy[at] = insert(insert(NO_KEYS, child, shift + BITS), leaf, shift + BITS);
  return copy;
}

function isBranch(child: KeyIndex | Leaf): child is KeyIndex {
  return Array.isArray(child);
}

/** FNV-1a, folded to 30 bits so that engines keep it unboxed. */
function hashOf(key: string): number {
  const stride = 1 + Math.floor(key.length / MAX_HASHED);
  let hash = 0x811c9dc5 | 0;
  for (let at = key.length - 1; at >= 0; at -= stride)
    hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}
