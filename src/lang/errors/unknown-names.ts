// Collects the names that mean nothing, and reports each once, with a guess at what was meant.
// One slip can leave many names unknown, so nothing is reported until the whole program has had its say on which to excuse.
// Exports UnknownNames. Tests: tests/lang/resolve.test.ts, tests/programs/habits.cases

import { nearest } from "../../text/nearest.ts";
import { code, count, listed } from "../../text/words.ts";
import { type Broken, type Call, FORM_NAMES, type Name } from "../ast.ts";
import { compileError, type Diagnostic, hint, MOST_DIAGNOSTICS, type Note, note } from "../diagnostics.ts";
import type { Library } from "../resolve.ts";
import type { FileScope, Scope } from "../scope.ts";
import type { Span } from "../span.ts";
import { BINDING_HABITS, HABITS } from "./habits.ts";
import { shortPath } from "./include-errors.ts";

interface Unknown {
  readonly name: Name;
  readonly scope: Scope;
  readonly repeats: Name[];
}

/** More candidates than this make the guess slow, and no better. */
const MOST_CANDIDATES = 3000;

export class UnknownNames {
  /** By file and name. */
  private readonly unknown = new Map<string, Unknown>();
  private readonly excused = new Map<string, Set<string>>();
  /** Files that may have lost any number of names. */
  private readonly spoilt = new Set<string>();
  /** Forms of other languages. Errors inside them are beside the point. */
  private readonly foreign: Span[] = [];
  private latest: Name | undefined;
  /** The first word on a line that stands in no brackets, and the latest such word. */
  private loose: { first: Span; latest: Span } | undefined;

  constructor(
    private readonly library: Library,
    private readonly files: ReadonlyMap<string, FileScope>,
  ) {}

  add(name: Name, scope: Scope): void {
    // In `var x = 1` or a comment that lacks its `;`, the first word says it all.
    if (
      this.loose?.latest === name.span &&
      this.loose.first !== name.span &&
      this.latest?.span.line === name.span.line
    ) {
      return this.excuse(name.span.file, [name.name]);
    }
    this.latest = name;
    const key = `${name.span.file} ${name.name}`;
    const known = this.unknown.get(key);
    if (known) known.repeats.push(name);
    else this.unknown.set(key, { name, scope, repeats: [] });
  }

  noteLoose(span: Span): void {
    const isSameLine = this.loose?.first.line === span.line && this.loose.first.file === span.file;
    this.loose = { first: this.loose && isSameLine ? this.loose.first : span, latest: span };
  }

  excuse(file: string, names: Broken["binds"]): void {
    if (names === "any") this.spoilt.add(file);
    else
      for (const name of names)
        this.excused.set(file, (this.excused.get(file) ?? new Set<string>()).add(name));
  }

  /** Whether the callee, just found unknown, is the likes of `define` or a misspelt `let`. If so, the call's inside is skipped. */
  claimsForeignForm(callee: Name, call: Call): boolean {
    if (this.latest !== callee || this.foreign.length > MOST_DIAGNOSTICS) return false;
    const isMisspelt =
      !HABITS.has(callee.name) && nearest(callee.name, ["let", "when", "cond", "include"]) !== undefined;
    if (!isMisspelt && !BINDING_HABITS.has(callee.name)) return false;
    const first = call.args.at(0);
    const bound = first?.kind === "call" ? first.callee : first;
    if (bound?.kind === "name") this.excuse(call.span.file, [bound.name]);
    if (bound?.kind === "literal" && callee.name.startsWith("i")) this.excuse(call.span.file, "any");
    this.foreign.push(call.span);
    return true;
  }

  report(diagnostics: Diagnostic[]): void {
    const kept = diagnostics
      .splice(0)
      .filter(({ kind, span }) => kind === "parse" || !this.foreign.some((form) => contains(form, span)));
    for (const diagnostic of kept) diagnostics.push(diagnostic);
    let reported = 0;
    for (const { name, scope, repeats } of this.unknown.values()) {
      const file = this.files.get(name.span.file) as FileScope;
      const seen = [file, ...file.reach()];
      if (seen.some(({ path }) => this.spoilt.has(path) || this.excused.get(path)?.has(name.name))) continue;
      const candidates = [...new Set([...scope.chain(), ...seen])].flatMap((home) => [...home.names.keys()]);
      const notes = [...this.guess(name, candidates.slice(0, MOST_CANDIDATES)), ...repeatNote(repeats)];
      diagnostics.push(compileError(name.span, `${code(name.name)} is not defined`, ...notes));
      if (++reported > MOST_DIAGNOSTICS) return;
    }
  }

  private guess({ name, fields }: Name, bound: readonly string[]): Note[] {
    const elsewhere = [...this.files.values()].find((file) => file.names.has(name))?.names.get(name)
      ?.name.span;
    if (elsewhere) {
      const advice = `${shortPath(elsewhere.file)} binds it, but a file sees only its own names and its includes'. Move it to a file that both include`;
      return [hint(advice, elsewhere)];
    }
    const library = [...this.library.keys()];
    if (fields.length > 0) {
      const slashed = `${name}/${fields[0]}`.toLowerCase();
      const meant = this.library.has(slashed)
        ? slashed
        : nearest(
            slashed,
            library.filter((known) => known.startsWith(`${name.toLowerCase()}/`)),
          );
      if (meant) return [hint(`library names use a slash: ${code(meant)}`)];
    }
    const own = nearest(name, bound);
    const habit = HABITS.get(name);
    if (habit) return own ? [didYouMean([own]), hint(habit)] : [hint(habit)];
    const bare = name.slice(name.indexOf("/") + 1);
    const grouped = library.filter((known) =>
      [bare, `${bare}?`].includes(known.slice(known.indexOf("/") + 1)),
    );
    if (grouped.length > 0) return [didYouMean(own ? [own, ...grouped] : grouped)];
    const spaced = spaceOut(name, (part) => bound.includes(part) || this.library.has(part));
    const close = nearest(name, [...bound, ...FORM_NAMES, "true", "false", "nil", ...library]);
    const notes = [...(close ? [didYouMean([close])] : []), ...(spaced ? [hint(spaced)] : [])];
    if (notes.length > 0) return notes;
    return [
      hint(
        HABITS.get(bare) ??
          `bind it first with ${code(`(let ${name} …)`)}, or put it in double quotes if it is text`,
      ),
    ];
  }
}

function didYouMean(names: readonly string[]): Note {
  return hint(`did you mean ${listed(names.map(code), "or")}?`);
}

/** For `x+1` and `-x`, which are single names. */
function spaceOut(name: string, isKnown: (name: string) => boolean): string | undefined {
  const [, left, operator, right] = /^(.{0,40}?)([-+*/%<>=!])(.{1,40})$/u.exec(name) ?? [];
  if (!operator || ![left, right].every((part) => /^\d*$/.test(part) || isKnown(part))) return undefined;
  const call = [operator === "!" ? "not" : operator, left, right].filter(Boolean).join(" ");
  return `${code(name)} reads as one name. An operator comes first, with spaces: ${code(`(${call})`)}`;
}

function repeatNote(repeats: readonly Name[]): Note[] {
  return repeats.length === 0
    ? []
    : [note(`it is used ${count(repeats.length, "more time")}, next here`, repeats[0].span)];
}

function contains(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}
