// Warns of a misspelt field: one that no record of the program has, or that is set once and never read, where a near one exists.
// Tests: tests/lang/warnings/fields.test.ts

import { quote } from "../../text/literals.ts";
import { editDistance, nearest } from "../../text/nearest.ts";
import { code } from "../../text/words.ts";
import { type Diagnostic, hint, warning, withFixes } from "../diagnostics.ts";
import { changeTo } from "../fixes/fix.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import type { Family } from "./flow/cell.ts";
import type { Flow } from "./flow/flow.ts";
import type { KeyUse } from "./flow/key-flow.ts";
import { ANY_TYPE, KIND, UNKNOWN, UNKNOWN_INSIDE } from "./flow/kinds.ts";

/** The search for near keys takes time for each key, so it stops after comparing this many pairs. */
const MAX_COMPARISONS = 200_000;
const MAX_GUESSES = 3;

/** `isWholeProgram` is false for a file of definitions alone, whose records may be made by a file that includes it. */
export function* checkFields(flow: Flow, isWholeProgram: boolean, found: Diagnostic[]): Steps {
  const index = new KeyIndex(flow.strings);
  yield* eachInSteps(flow.keys.uses, (use) => index.add(use));
  let comparisons = 0;
  const misspeltKeys = new Set<string>();
  const search = (keys: ReadonlySet<string>): string[] =>
    (comparisons += keys.size) > MAX_COMPARISONS ? [] : [...keys];

  for (const use of flow.keys.uses.filter((candidate) => index.isNeverRead(candidate))) {
    const { family } = use.record;
    const meant = search(index.namedIn(family)).filter((key) => index.isMeantBy(use, key));
    if (meant.length > 0) found.push(misspelt(use, `nothing reads the field ${code(use.key)}`, meant));
    for (const key of meant) misspeltKeys.add(key);
    yield;
  }
  for (const use of flow.keys.uses.filter((candidate) => index.isNeverMade(candidate))) {
    const { kinds, family } = use.record;
    const isReached = (kinds & ANY_TYPE) !== 0;
    if (misspeltKeys.has(use.key) || !(isReached ? kinds & KIND.record : isWholeProgram)) continue;
    const meant = guessesFor(use, search(isReached ? family.keys : index.made), isReached);
    if (meant.length > 0)
      found.push(misspelt(use, `no record in this program has a field ${code(use.key)}`, meant));
    yield;
  }
}

class KeyIndex {
  /** The keys that the program gives to any record. */
  readonly made = new Set<string>();
  private readonly usesByKey = new Map<string, KeyUse[]>();
  private readonly named = new Map<Family, Set<string>>();
  /** How many times each key is written as a string that is read, and how many times it is probed. */
  private readonly readStrings = new Map<string, number>();
  private readonly probed = new Set<string>();

  constructor(private readonly strings: ReadonlyMap<string, number>) {}

  add(use: KeyUse): void {
    const { key, role, record } = use;
    if (!this.usesByKey.get(key)?.push(use)) this.usesByKey.set(key, [use]);
    this.named.set(record.family, this.namedIn(record.family).add(key));
    if (isWrite(use)) this.made.add(key);
    else if (role !== "dot") this.readStrings.set(key, (this.readStrings.get(key) ?? 0) + 1);
    if (role === "probe") this.probed.add(key);
  }

  /** The keys that the program reads or sets on these records. */
  namedIn(family: Family): Set<string> {
    return this.named.get(family) ?? new Set();
  }

  isNeverMade(use: KeyUse): boolean {
    const { key, record } = use;
    if (this.made.has(key) || record.kinds & (UNKNOWN | UNKNOWN_INSIDE)) return false;
    const { keys, hasComputedKeys, parts } = record.family;
    if (hasComputedKeys || keys.has(key)) return false;
    // A string that is written out elsewhere may reach a `rec/set` as its key, unless these records have no such call.
    if (parts.has("items") && (this.strings.get(key) ?? 0) > (this.readStrings.get(key) ?? 0)) return false;
    // A key that is looked for, and then read, is an optional one.
    return !this.probed.has(key) || this.usesByKey.get(key)?.length === 1;
  }

  isNeverRead(use: KeyUse): boolean {
    const isOnlyMention = this.usesByKey.get(use.key)?.length === 1 && this.strings.get(use.key) === 1;
    return isWrite(use) && isOnlyMention && !(use.record.kinds & (UNKNOWN | UNKNOWN_INSIDE));
  }

  /** Whether a key that is set and never read is a slip for `key`. */
  isMeantBy(use: KeyUse, key: string): boolean {
    if (!isSlipFor(use.key, key)) return false;
    const others = this.usesByKey.get(key) ?? [];
    if (others.some((other) => other.record === use.record)) return false;
    // One read of a key that no record has is more likely the slip itself.
    if (!this.made.has(key)) return others.length > 1 && !use.record.family.keys.has(key);
    // A record that is printed or saved may have a field for that alone, but hardly one that is a slip of its own field.
    return !use.record.family.isSeenWhole || (use.role === "set" && !isPluralPair(use.key, key));
  }
}

function isWrite({ role }: KeyUse): boolean {
  return role === "new" || role === "set";
}

/** The keys that may be meant, best first. A read that would fail can do with a looser likeness than one that gives nil. */
function guessesFor({ key, role }: KeyUse, keys: readonly string[], isReached: boolean): string[] {
  const slips = keys.filter((other) => isSlipFor(key, other));
  if (slips.length > 0 || !isReached || (role !== "dot" && role !== "need")) return slips;
  const near = keys.filter((other) => differsByOne(key, other) && (key.length > 1 || other.length > 1));
  const best = nearest(key, keys);
  return near.length > 0 || best === undefined ? near : [best];
}

function differsByOne(a: string, b: string): boolean {
  return Math.abs(a.length - b.length) <= 1 && a.length <= 60 && editDistance(a, b) === 1;
}

/** Whether one key is a mistyped other. `vx` and `vy`, `p1` and `p2`, or `left` and `heft` are more likely two keys. */
function isSlipFor(typed: string, key: string): boolean {
  const bare = (word: string): string => word.toLowerCase().replace(/[-_?]/g, "");
  if (typed === key || Math.abs(typed.length - key.length) > 3) return false;
  if (key.length > 2 && bare(typed) === bare(key)) return true;
  if (!differsByOne(typed, key)) return false;
  const [shorter, longer] = typed.length < key.length ? [typed, key] : [key, typed];
  const at = longer.split("").findIndex((letter, index) => letter !== shorter[index]);
  if (/\d/.test(longer[at] + (shorter[at] ?? ""))) return false;
  if (shorter.length < longer.length) {
    const isDoubled = longer[at] === longer[at - 1] && longer === typed;
    return isDoubled || (longer.length > 2 && !(/[xyz]/.test(longer[at]) && longer === typed));
  }
  const isSwap = longer[at] === shorter[at + 1] && longer[at + 1] === shorter[at];
  return isSwap || (at > 0 && key.length > 4 && !/^[xyz]{2}$/.test(longer[at] + shorter[at]));
}

function isPluralPair(a: string, b: string): boolean {
  return a === `${b}s` || b === `${a}s`;
}

function misspelt({ role, span }: KeyUse, message: string, meant: readonly string[]): Diagnostic {
  const fixes = meant.slice(0, MAX_GUESSES).map((key) => changeTo(role === "dot" ? key : quote(key), span));
  return withFixes(warning(span, message, hint(`did you mean ${code(meant[0])}?`)), ...fixes);
}
