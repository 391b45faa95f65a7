// The job behind `list/unique`. It keeps a hash table, so it takes linear time on lists and records as well as on numbers.
// Tests: tests/laws/collections.test.ts

import { contentHash } from "../../data/content-hash.ts";
import { Comparison } from "../../data/equal.ts";
import { List } from "../../data/list.ts";
import { type Job, spend } from "../../job.ts";
import type { Value } from "../../values.ts";

export function* unique(xs: List): Job {
  const kept: Value[] = [];
  // Each bucket is a chain of positions in `kept`. They count from 1, so that 0 can end a chain.
  const buckets = new Int32Array(xs.length);
  const links = new Int32Array(xs.length + 1);
  const comparison = new Comparison();
  for (let index = 0; index < xs.length; index++) {
    const x = xs.at(index);
    const bucket = (contentHash(x) >>> 0) % buckets.length;
    let position = buckets[bucket];
    for (; position > 0; position = links[position]) {
      if (comparison.start(x, kept[position - 1]) ?? (yield* comparison.finish())) break;
      if (spend(1)) yield;
    }
    if (position === 0) {
      links[kept.push(x)] = buckets[bucket];
      buckets[bucket] = kept.length;
    }
    if (spend(1)) yield;
  }
  return List.of(kept);
}
