// Warns of a misspelt field: one that no record of the program has, or that is set once and never read, where a near one exists.
// Tests: tests/lang/warnings/fields.test.ts

import { quote } from "../../text/literals.ts";
import { nearest } from "../../text/nearest.ts";
import { code } from "../../text/words.ts";
import { type Diagnostic, hint, warning, withFixes } from "../diagnostics.ts";
import { changeTo } from "../fixes/fix.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import type { Family } from "./flow/cell.ts";
import type { Flow } from "./flow/flow.ts";
import type { KeyUse } from "./flow/key-flow.ts";
import { ANY_TYPE, KIND, UNKNOWN, UNKNOWN_INSIDE } from "./flow/kinds.ts";
import { areOfOneSeries, areFormsOfOneWord, differsByOne, isClearSlip, isSlipFor } from "./spelling.ts";

/** Each of the two searches for near keys could take quadratic time, so it stops after comparing this many pairs. */
const MAX_COMPARISONS = 100_000;
const MAX_GUESSES = 3;
const EVERY_SORT = KIND.number | KIND.string | KIND.list | KIND.record;

/** `mainFile` is null for a file of definitions alone, whose records may be made by a file that includes it. */
export function* checkFields(flow: Flow, mainFile: string | null, found: Diagnostic[]): Steps {
  const index = new KeyIndex(flow.strings, flow.keys.readsJson);
  yield* eachInSteps(flow.keys.uses, (use) => index.add(use));

  const explained = new Set<string>();
  let search = limitedSearch();
  for (const use of flow.keys.uses) {
    if (!index.isNeverRead(use)) continue;
    const meant = search(index.namedIn(use.record.family)).filter((key) => index.isMeantBy(use, key));
    if (meant.length > 0) found.push(misspelt(use, `nothing reads the field ${code(use.key)}`, meant));
    for (const key of meant) explained.add(key);
    yield;
  }

  search = limitedSearch();
  for (const use of flow.keys.uses) {
    if (!index.isNeverMade(use) || explained.has(use.key)) continue;
    const { kinds, family } = use.record;
    let meant: string[] = [];
    if (index.isTangled(use)) meant = index.unwritten(use.key, strictSlips(use, search(family.keys)));
    else if (kinds & KIND.record) meant = guessesFor(use, search(family.keys));
    // No value reaches a function that nothing calls yet, so any of the program's records may be meant.
    else if (!(kinds & ANY_TYPE) && use.span.file === mainFile)
      meant = search(index.made).filter((key) => isSlipFor(use.key, key) && !areFormsOfOneWord(use.key, key));
    if (meant.length > 0)
      found.push(misspelt(use, `no record in this program has a field ${code(use.key)}`, meant));
    yield;
  }
}

/** Lists the keys to compare with, or none once MAX_COMPARISONS have been listed. */
function limitedSearch(): (keys: ReadonlySet<string>) => string[] {
  let comparisons = 0;
  return (keys) => ((comparisons += keys.size) > MAX_COMPARISONS ? [] : [...keys]);
}

class KeyIndex {
  /** The keys that the program gives to any record. */
  readonly made = new Set<string>();
  private readonly usesByKey = new Map<string, KeyUse[]>();
  private readonly named = new Map<Family, Set<string>>();
  /** How many times each key is written out as a string, in a call that reads it. */
  private readonly readStrings = new Map<string, number>();
  private readonly probed = new Set<string>();

  constructor(
    private readonly strings: ReadonlyMap<string, number>,
    private readonly readsJson: boolean,
  ) {}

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

  /**
   * Whether the flow has lost track of these records. One `(get state field)` or `set-in` with a variable path merges all of a
   * game's state, which then seems to have computed keys and to come from outside. Only the spelling is left to go by.
   */
  isTangled(use: KeyUse): boolean {
    const { hasComputedKeys, parts, isSaved } = use.record.family;
    const isMixed = ((parts.get("items")?.kinds ?? 0) & EVERY_SORT) === EVERY_SORT;
    return isMixed && (hasComputedKeys || isForeign(use)) && (isSaved || !this.readsJson);
  }

  /** The guesses, unless the key may be cut out of a string of the program. */
  unwritten(key: string, guesses: string[]): string[] {
    const holdsKey = (text: string): boolean => text !== key && text.split(/[^\p{L}\d?_-]+/u).includes(key);
    return guesses.length > 0 && [...this.strings.keys()].some(holdsKey) ? [] : guesses;
  }

  isNeverMade(use: KeyUse): boolean {
    const { key, record } = use;
    const { keys, hasComputedKeys, parts } = record.family;
    if (this.made.has(key) || keys.has(key)) return false;
    if ((hasComputedKeys || isForeign(use)) && !this.isTangled(use)) return false;
    // A string that is written out elsewhere may reach a `rec/set` as its key, unless these records have no such call.
    if (parts.has("items") && (this.strings.get(key) ?? 0) > (this.readStrings.get(key) ?? 0)) return false;
    // A key that is looked for, and then read, is an optional one.
    return !this.probed.has(key) || this.usesByKey.get(key)?.length === 1;
  }

  isNeverRead(use: KeyUse): boolean {
    const isOnlyMention = this.usesByKey.get(use.key)?.length === 1 && this.strings.get(use.key) === 1;
    return isWrite(use) && isOnlyMention && (!isForeign(use) || this.isTangled(use));
  }

  /** Whether a key that is set and never read is a slip for `key`. */
  isMeantBy(use: KeyUse, key: string): boolean {
    if (!isSlipFor(use.key, key) || areFormsOfOneWord(use.key, key)) return false;
    const others = this.usesByKey.get(key) ?? [];
    // Two keys of one `rec/new` or `rec/set` are two fields.
    if (others.every(isWrite) || others.some((other) => other.record === use.record)) return false;
    // One read of a key that no record has is more likely the slip itself.
    if (!this.made.has(key)) return others.length > 1 && !use.record.family.keys.has(key);
    // A record that is printed or saved may have a field for that alone, unless a `rec/set` garbles an old one.
    const { isSeenWhole, isSaved } = use.record.family;
    return (
      !(isSeenWhole || isSaved) ||
      (use.role === "set" && isClearSlip(use.key, key) && !use.key.startsWith(key))
    );
  }
}

function isWrite({ role }: KeyUse): boolean {
  return role === "new" || role === "set";
}

/** Whether the record may come from outside the program. What a program reads back from its own save has the keys that it saved. */
function isForeign({ record: { kinds, family } }: KeyUse): boolean {
  return (kinds & (UNKNOWN | UNKNOWN_INSIDE)) !== 0 && !(family.isSaved && kinds & KIND.record);
}

/** The keys that may be meant. A read that would fail can do with a looser likeness than one that gives nil. */
function guessesFor(use: KeyUse, keys: readonly string[]): string[] {
  const { key, role, record, isConditional } = use;
  // A probe is for a key that may be absent, and a save may be an older one.
  if (role === "probe" || record.kinds & UNKNOWN) return strictSlips(use, keys);
  const slips = keys.filter((other) => isSlipFor(key, other));
  if (slips.length > 0 || role === "get") return slips;
  const near = keys.filter((other) => differsByOne(key, other) && key.length + other.length > 2);
  const guesses = near.length > 0 ? near : [nearest(key, keys) ?? []].flat();
  // Behind a test, the code may be for a kind of record that this program does not make.
  return isConditional ? guesses.filter((other) => key.length > 2 && !areOfOneSeries(key, other)) : guesses;
}

function strictSlips({ key, role }: KeyUse, keys: readonly string[]): string[] {
  return keys.filter(
    (other) =>
      isSlipFor(key, other) &&
      !areFormsOfOneWord(key, other) &&
      (role !== "probe" || isClearSlip(key, other)),
  );
}

function misspelt({ role, span }: KeyUse, message: string, meant: readonly string[]): Diagnostic {
  const fixes = meant.slice(0, MAX_GUESSES).map((key) => changeTo(role === "dot" ? key : quote(key), span));
  return withFixes(warning(span, message, hint(`did you mean ${code(meant[0])}?`)), ...fixes);
}
