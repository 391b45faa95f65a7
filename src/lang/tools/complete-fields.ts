// Offers the fields that may follow `ball.` or `(rec/get ball "`. Twig has no types, so it goes by names:
// `ball` has the fields of a record that is bound to that name or stored under that key. Tests: tests/lang/tools/advisor.test.ts

import type { Tree } from "../ast.ts";
import type { Span } from "../span.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { headOf } from "./trees.ts";

export interface FieldPlace {
  /** The name or the field that comes before, such as `hero` in `game.hero.x`. */
  readonly owner: string;
  /** What has been typed of the field. */
  readonly word: string;
  /** Whether it is in a string, where any text can be a key. */
  readonly isQuoted: boolean;
}

const KEYED = /^rec\/(?:get|set|has\?|update|remove)$/;

/** `line` is the text before the caret, which is in code or in a string. */
export function fieldPlaceIn(line: string, { isQuoted }: { isQuoted: boolean }): FieldPlace | null {
  const pattern = isQuoted
    ? /\((\S+)\s+([^\s()"]+)\s+"([^"\\]*)$/
    : /(?<![^\s()"])()([^\s()"]+)\.([^\s()".]*)$/;
  const [, head, path, word] = pattern.exec(line) ?? [];
  if (path === undefined || (isQuoted ? !KEYED.test(head) : /^[+-]?\d/.test(path))) return null;
  return { owner: path.slice(path.lastIndexOf(".") + 1).normalize("NFC"), word, isQuoted };
}

/** A place that names a field. Without a field, it is a `rec/new`, so the owner's fields are probably all known. */
export interface Mention {
  readonly field: string | undefined;
  readonly owner: string | undefined;
  /** The top-level form that it is in. */
  readonly span: Span;
}

/** The owner's fields come first. `pick` keeps those that fit what has been typed. */
export function bestFields(
  mentions: readonly Mention[],
  place: FieldPlace,
  pick: (fields: string[]) => string[],
): string[] {
  const fitting = (among: readonly Mention[]): string[] =>
    pick(
      [...new Set(among.map(({ field }) => field))]
        .filter((field) => field !== undefined)
        .filter((field) => place.isQuoted || /^[\p{L}\p{M}\p{Nd}+\-*/%<>=!?_]+$/u.test(field)),
    );
  const ofOwner = mentions.filter(({ owner }) => owner === place.owner);
  const own = fitting(ofOwner);
  const isOwnerMade = ofOwner.some(({ field }) => field === undefined);
  return isOwnerMade && own.length > 0 ? own : [...own, ...fitting(mentions)];
}

export function* mentionsIn(trees: readonly Tree[]): Steps<Mention[]> {
  const mentions: Mention[] = [];
  yield* eachInSteps(trees, (tree) =>
    read(tree, undefined, (field, owner) => mentions.push({ field, owner, span: tree.span })),
  );
  return mentions;
}

/** `holder` is the name or the key that the tree's value is kept under. */
function read(tree: Tree, holder: string | undefined, add: (field?: string, owner?: string) => void): void {
  if (tree.kind === "name")
    tree.fields.forEach((field, index) => add(field, tree.fields[index - 1] ?? tree.name));
  if (tree.kind !== "group") return;
  const { items } = tree;
  const head = headOf(tree)?.name ?? "";
  const first = items.at(1);
  const subject = first?.kind === "name" ? (first.fields.at(-1) ?? first.name) : undefined;
  const firstKey = head === "rec/new" ? 1 : KEYED.test(head) ? 2 : Infinity;
  const keyAt = (index: number): string | undefined => {
    const item = index >= firstKey && (index - firstKey) % 2 === 0 ? items[index] : undefined;
    return item?.kind === "literal" && typeof item.value === "string" ? item.value : undefined;
  };
  if (head === "rec/new" && holder !== undefined) add(undefined, holder);
  for (let index = firstKey; index < items.length; index += 2) {
    const key = keyAt(index);
    if (key !== undefined) add(key, head === "rec/new" ? holder : subject);
  }
  items.forEach((item, index) =>
    read(item, head === "let" ? subject : head === "ref/new" ? holder : keyAt(index - 1), add),
  );
}
