// Finds the names that a place in a half-typed file can see: its own from the outline, its includes' from the resolver.
// Tests: tests/lang/tools/advisor.test.ts

import { LIBRARY } from "../../runtime/library.ts";
import { quote } from "../../text/literals.ts";
import { parentOf, resolvePath } from "../../vfs/path.ts";
import { loadFiles, type Reader } from "../includes.ts";
import { stringValue } from "../lexer.ts";
import { resolve } from "../resolve.ts";
import { headOf, type Item, type Outline, type Section } from "./outline.ts";

/** A name, and where it is bound. */
export interface Defined {
  readonly name: string;
  readonly file: string;
  /** The text of that file, which `start` and `end` count into. */
  readonly source: string;
  readonly start: number;
  readonly end: number;
  /** Null unless it is bound directly to a `fn`. */
  readonly params: readonly string[] | null;
}

/**
 * Inner names come first, and hide the outer ones that they share a spelling with. A long file has thousands, so only
 * those that are wanted are gathered.
 */
export function ownNames(
  outline: Outline,
  { file, offset }: { file: string; offset: number },
  isWanted: (name: string) => boolean,
): Map<string, Defined> {
  const { base, groups } = outline.around(offset);
  const visible = new Map<string, Defined>();

  function defined(item: Item | undefined, from: number, value?: Item): Defined | null {
    if (item?.name === undefined || !isWanted(item.name)) return null;
    const list = value && headOf(value) === "fn" ? value.items.at(1) : undefined;
    const params = list?.items.map((param) => param.token.text) ?? null;
    const { start, end } = item.token.span;
    return { name: item.name, file, source: outline.text, start: from + start, end: from + end, params };
  }

  function addBody(params: readonly Item[], sections: readonly Section[]): void {
    const body = new Map<string, Defined>();
    for (const binding of params.flatMap((param) => defined(param, base) ?? []))
      body.set(binding.name, binding);
    for (const { start, items } of sections) {
      for (const form of items) {
        const binding = headOf(form) === "let" && defined(form.items.at(1), start, form.items.at(2));
        if (!binding) continue;
        // A name's first binding holds in the whole body. A later one starts after its `let`.
        const hasStarted = start + form.end <= offset || (binding.start <= offset && offset <= binding.end);
        if (!body.has(binding.name) || hasStarted) body.set(binding.name, binding);
      }
    }
    for (const [name, binding] of body) if (!visible.has(name)) visible.set(name, binding);
  }

  for (const { group, index } of groups) {
    const head = headOf(group);
    // The test of a `when` or of a clause stands outside its body.
    if (index < (head === "when" ? 2 : 1)) continue;
    const params = head === "fn" ? (group.items.at(1)?.items ?? []) : [];
    addBody(params, [{ start: base, items: group.items }]);
  }
  addBody([], outline.sections);
  return visible;
}

/** The absolute path that a form includes, if it is an `include`. */
export function includedPath(form: Item, file: string): string | undefined {
  const token = headOf(form) === "include" ? form.items.at(1)?.token : undefined;
  return token?.kind === "string" ? resolvePath(parentOf(file), stringValue(token)) : undefined;
}

/** Remembers its last answer for as long as the included files stay the same. */
export class IncludedNames {
  private texts = new Map<string, string | null>();
  private names: readonly Defined[] = [];

  constructor(private readonly files: Reader) {}

  of(outline: Outline, file: string): readonly Defined[] {
    // The compiler is given the file's includes and nothing else, so no slip in the rest can get in its way.
    const includes = outline.sections
      .filter(({ items }) => items.some((form) => headOf(form) === "include"))
      .flatMap(({ items }) => items.flatMap((form) => includedPath(form, file) ?? []))
      .map((path) => `(include ${quote(path)})`)
      .join("\n");
    const read = (path: string): string | null => (path === file ? includes : this.files.readText(path));
    if (this.texts.has(file) && [...this.texts].every(([path, text]) => read(path) === text))
      return this.names;

    this.texts = new Map();
    const readText = (path: string): string | null => this.texts.set(path, read(path)).get(path) ?? null;
    const script = loadFiles(file, { readText }, []);
    this.names = resolve(script, LIBRARY, []).topLevel.map(({ name: { name, span }, fn }) => ({
      ...span,
      name,
      source: script.sources.get(span.file) ?? "",
      params: fn?.params.map((param) => param.name) ?? null,
    }));
    return this.names;
  }
}
