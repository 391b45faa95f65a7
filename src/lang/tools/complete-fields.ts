// Offers the fields that may follow `ball.` or `(rec/get ball "`. Twig has no types, so it goes by names:
// `ball` has the fields of a record that is bound to that name or stored under that key. Tests: tests/lang/tools/advisor.test.ts

import type { Group, Tree } from "../ast.ts";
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

/** Collects the fields that a program's trees mention. */
export class Fields {
  private readonly all = new Set<string>();
  private readonly own = new Set<string>();
  /** Whether the owner's record is written out somewhere, so that its fields are probably all known. */
  private isOwnerMade = false;

  constructor(private readonly place: FieldPlace) {}

  /** The owner's fields come first. `pick` keeps those that fit what has been typed. */
  best(pick: (fields: string[]) => string[]): string[] {
    const fitting = (fields: Set<string>): string[] =>
      pick(
        [...fields].filter(
          (field) => this.place.isQuoted || /^[\p{L}\p{M}\p{Nd}+\-*/%<>=!?_]+$/u.test(field),
        ),
      );
    const own = fitting(this.own);
    return this.isOwnerMade && own.length > 0 ? own : [...own, ...fitting(this.all)];
  }

  /** `holder` is the name or the key that the tree's value is kept under. */
  read(tree: Tree, holder?: string): void {
    if (tree.kind === "group") this.readGroup(tree, holder);
    if (tree.kind === "name")
      tree.fields.forEach((field, index) => this.add(field, tree.fields[index - 1] ?? tree.name));
  }

  private readGroup(group: Group, holder: string | undefined): void {
    const head = headOf(group)?.name ?? "";
    const [, first] = group.items;
    const subject = first?.kind === "name" ? (first.fields.at(-1) ?? first.name) : undefined;
    const firstKey = head === "rec/new" ? 1 : KEYED.test(head) ? 2 : Infinity;
    const keyAt = (index: number): string | undefined => {
      const item = group.items[index];
      const isKey = index >= firstKey && (index - firstKey) % 2 === 0 && item.kind === "literal";
      return isKey && typeof item.value === "string" ? item.value : undefined;
    };
    this.isOwnerMade ||= head === "rec/new" && holder === this.place.owner;
    for (const index of group.items.keys()) {
      const key = keyAt(index);
      if (key !== undefined) this.add(key, head === "rec/new" ? holder : subject);
    }
    for (const [index, item] of group.items.entries())
      this.read(item, head === "let" ? subject : head === "ref/new" ? holder : keyAt(index - 1));
  }

  private add(field: string, owner: string | undefined): void {
    this.all.add(field);
    if (owner === this.place.owner) this.own.add(field);
  }
}
