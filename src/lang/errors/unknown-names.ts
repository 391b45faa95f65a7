// Collects the names that mean nothing, and reports each once, with a guess at what was meant.
// One slip can leave many names unknown. Those are excused, so nothing is reported until the whole program has been seen.
// Tests: tests/lang/resolve.test.ts, tests/programs/habits.cases

import { nearest, spellingDistance } from "../../text/nearest.ts";
import { code, count } from "../../text/words.ts";
import { shortPath } from "../../vfs/path.ts";
import type { Broken, Call, Form, Name } from "../ast.ts";
import {
  compileError,
  type Diagnostic,
  hint,
  MAX_DIAGNOSTICS,
  type Note,
  note,
  withFixes,
} from "../diagnostics.ts";
import { changeTo, type Fix, fix, replace } from "../fixes/fix.ts";
import type { Library } from "../resolve.ts";
import type { Binding, FileScope, Scope } from "../scope.ts";
import type { Span } from "../span.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { type Guess, guessName } from "./guess-name.ts";
import { BINDING_HABITS, HABITS } from "./habits.ts";

interface Unknown {
  readonly name: Name;
  readonly scope: Scope;
  readonly repeats: Name[];
  /** Whether other errors are hidden because of this name. If so, it is always reported. */
  isCause: boolean;
  /** The names that the file reads a field of this name from. */
  readonly fieldOf: Set<string>;
  /** Whether its first use starts a call. */
  isCallee: boolean;
}

/** More candidates than this make the guess slow, and no better. */
const MAX_CANDIDATES = 1000;

export class UnknownNames {
  /** The source that follows another language's word, such as `define` or `const`. Errors in it are not shown. */
  readonly muted: Span[] = [];
  /** By file and name. */
  private readonly unknown = new Map<string, Unknown>();
  private readonly excused = new Map<string, Set<string>>();
  /** Files with a broken form or include that could have bound any name. */
  private readonly incompleteFiles = new Set<string>();
  private latest: { name: Name; scope: Scope; unknown: Unknown } | undefined;
  /** An unknown name that stands alone in a body, outside any brackets of its own. */
  private loose: typeof this.latest;

  constructor(
    private readonly library: Library,
    private readonly files: ReadonlyMap<string, FileScope>,
  ) {}

  add(name: Name, scope: Scope): void {
    const key = `${name.span.file} ${name.name}`;
    const unknown = this.unknown.get(key) ?? {
      name,
      scope,
      repeats: [],
      fieldOf: new Set(),
      isCause: false,
      isCallee: false,
    };
    if (unknown.name !== name) unknown.repeats.push(name);
    this.unknown.set(key, unknown);
    this.latest = { name, scope, unknown };
  }

  /** Mutes the rest of a line that starts with an unknown name, as `var x = 1` does, or a comment that lacks its `;`. */
  noteStatement(form: Form, scope: Scope): void {
    const { loose } = this;
    if (loose?.scope !== scope || loose.name.span.line !== form.span.line) {
      if (this.latest?.name === form) this.loose = this.latest;
      return;
    }
    const isHalfAWord = form.kind === "broken" && form.span.start === loose.name.span.end;
    if (isHalfAWord && !HABITS.has(loose.name.name)) this.loose = undefined;
    else this.blame(loose.unknown, form.span);
  }

  /** A broken form was meant to bind these names, so their uses get no error. */
  excuse(file: string, names: Broken["binds"]): void {
    if (names === "any") this.incompleteFiles.add(file);
    else
      for (const name of names)
        this.excused.set(file, (this.excused.get(file) ?? new Set<string>()).add(name));
  }

  /** Whether the callee, just found unknown, is another language's form, such as `define`, or a misspelt `let`. If so, the call's inside is skipped. */
  isForeignForm(callee: Name, call: Call): boolean {
    if (this.latest?.name !== callee) return false;
    this.latest.unknown.isCallee ||= this.latest.unknown.name === callee;
    const first = call.args.at(0);
    const forms = first?.kind === "name" && call.args.length === 2 ? ["let", "cond"] : ["include", "cond"];
    const misspelt = HABITS.has(callee.name)
      ? undefined
      : (nearest(callee.name, forms) ?? forms.find((form) => spellingDistance(callee.name, form) === 1));
    const isImport = misspelt === "include" || ["import", "require", "load"].includes(callee.name);
    if (!misspelt && !isImport && !BINDING_HABITS.has(callee.name)) return false;
    const bound = first?.kind === "call" ? first.callee : first;
    this.excuse(call.span.file, isImport ? "any" : bound?.kind === "name" ? [bound.name] : []);
    this.blame(this.latest.unknown, { ...call.span, start: callee.span.end });
    return true;
  }

  /** `binders` is every name that a `let` or a parameter binds, anywhere, and `uses` is every known name that is read. */
  *report(diagnostics: Diagnostic[], binders: Iterable<Name>, uses: Iterable<Name>): Steps {
    if (this.unknown.size === 0) return;
    yield* eachInSteps(uses, ({ name, fields: [field], span }) => {
      if (field) this.unknown.get(`${span.file} ${field}`)?.fieldOf.add(name);
    });
    const places = new Map<string, Span>();
    yield* eachInSteps(binders, ({ name, span }) => {
      const key = `${span.file} ${name}`;
      if (span.start < (this.unknown.get(key)?.name.span.start ?? 0)) places.set(key, span);
    });
    // The `x` of `x²` is part of the bad token that it touches.
    const badEdges = new Set<string>();
    yield* eachInSteps(diagnostics, ({ kind, span }) => {
      if (kind === "parse") for (const edge of edges(span)) badEdges.add(edge);
    });
    let reported = 0;
    for (const [key, unknown] of this.unknown) {
      const { name, scope, repeats, isCause } = unknown;
      yield;
      const file = this.files.get(name.span.file) as FileScope;
      const seen = [file, ...file.reach()];
      const isExcused =
        edges(name.span).some((edge) => badEdges.has(edge)) ||
        seen.some(({ path }) => this.incompleteFiles.has(path) || this.excused.get(path)?.has(name.name));
      if (isExcused && !isCause) continue;
      const { notes, fixes } = this.advise(unknown, [...scope.chain(), ...seen], places.get(key));
      if (repeats.length > 0)
        notes.push(note(`it is used ${count(repeats.length, "more time")}, next here`, repeats[0].span));
      diagnostics.push(
        withFixes(compileError(name.span, `${code(name.name)} is not defined`, ...notes), ...fixes),
      );
      if (++reported > MAX_DIAGNOSTICS) return;
    }
  }

  private blame(cause: Unknown, unreadable: Span): void {
    cause.isCause = true;
    this.muted.push(unreadable);
  }

  /** `elsewhere` is the last binding of the same name above it, which is out of scope. */
  private advise(
    unknown: Unknown,
    scopes: readonly Scope[],
    elsewhere: Span | undefined,
  ): { notes: Note[]; fixes: Fix[] } {
    const { name, fieldOf, isCallee } = unknown;
    const home = [...this.files.values()].find((file) => file.names.has(name.name));
    if (home) {
      const advice = `${shortPath(home.path)} binds it, but a file sees only its own names and those of its includes. Move it to a file that both include`;
      return { notes: [hint(advice, home.names.get(name.name)?.name.span)], fixes: [] };
    }
    const bound = new Map<string, Binding>();
    for (const scope of scopes) {
      for (const [known, binding] of scope.names) {
        if (bound.size === MAX_CANDIDATES) break;
        if (!bound.has(known)) bound.set(known, binding);
      }
    }
    const asField = [...fieldOf]
      .filter((owner) => bound.has(owner))
      .slice(0, 3)
      .map((owner) => `${owner}.${name.name}`);
    const guess = guessName(name, { bound, asField, isCallee, library: this.library });
    const guesses = guess.hints.map((advice) => hint(advice));
    const lastResort = `bind it first with ${code(`(let ${name.name} …)`)}, or put it in double quotes if it is text`;
    if (guesses.length === 0) guesses.push(hint(lastResort));
    if (elsewhere)
      guesses.push(note(`an earlier ${code(name.name)} is visible only inside its own body`, elsewhere));
    return {
      notes: guesses,
      fixes: guess.spellings.flatMap((spelling) => respell(unknown, spelling, guess, bound)),
    };
  }
}

/** Changes every use of the name. Where they all agree, and the near name is never read, its `let` may be the one to change. */
function respell(
  { name, repeats }: Unknown,
  spelling: string,
  guess: Guess,
  bound: ReadonlyMap<string, Binding>,
): Fix[] {
  if (guess.coversFields) {
    const alike = [name, ...repeats].filter(({ fields }) => fields.join() === name.fields.join());
    return [changeTo(spelling, ...alike.map(({ span }) => span))];
  }
  const places = [name, ...repeats].map(({ span, fields }) => ({
    ...span,
    end: span.end - fields.reduce((length, field) => length + field.length + 1, 0),
  }));
  const near = bound.get(spelling);
  const isBinderWrong =
    repeats.length > 0 && near?.uses.length === 0 && near.name.span.file === name.span.file;
  const rebound = isBinderWrong
    ? [fix(`Rename ${code(spelling)} to ${code(name.name)}`, replace(near.name.span, name.name))]
    : [];
  return [...rebound, changeTo(spelling, ...places)];
}

function edges({ file, start, end }: Span): string[] {
  return [`${file} ${start}`, `${file} ${end}`];
}
