// Compiles what is typed at the prompt, as a function of the names that it may see:
//   (let n (+ n lives))  →  (fn (lives n′) (do (let n n′) (let n (+ n lives)) (list n n)))
// So the program's names are an outer body's, earlier commands' are this body's own, and the result holds the value and each new name.
// Tests: tests/runner/prompt.test.ts

import { LIBRARY } from "../../runtime/library.ts";
import { code } from "../../text/words.ts";
import { analyse } from "../analyse.ts";
import type { Body, Fn, Form, Let, Name } from "../ast.ts";
import { compileError, type Diagnostic, note, sortAndTrim } from "../diagnostics.ts";
import { readForms } from "../forms.ts";
import { generate } from "../generate.ts";
import type { RunningProgram } from "../lower/unit.ts";
import { parse } from "../parser.ts";
import type { Program } from "../program.ts";
import { resolve } from "../resolve.ts";
import { type Span, startOf } from "../span.ts";
import { finish } from "../steps.ts";

export interface CommandScope {
  /** The program's top-level names. Their values are the function's first arguments. */
  readonly outer: readonly string[];
  /** Those among them whose `let` has not run, and where that is. Reading one is an error. */
  readonly unreached: ReadonlyMap<string, Span>;
  /** What earlier commands have bound. Their values come next. */
  readonly earlier: readonly string[];
  readonly joins: RunningProgram;
}

export interface CompiledCommand {
  /** Its one top-level binding is the function. Null after an error. */
  readonly program: Program | null;
  /** The names whose values follow the command's own in the result. */
  readonly binds: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

// No name with a space in it can be typed, or hidden.
const FUNCTION = "the prompt";
const VALUE = "the value";
const LIST = "the list";
const VISIBLE = new Map(
  [...LIBRARY].flatMap(([name, fn]) =>
    name === "list"
      ? [
          [name, fn],
          [LIST, fn],
        ]
      : [[name, fn]],
  ),
);

export function compileCommand(text: string, path: string, scope: CommandScope): CompiledCommand {
  const { trees, diagnostics: found } = parse(text, path);
  const body = finish(readForms(trees, found, { place: "inner" }));
  const binds = [...new Set(body.flatMap((form) => (form.kind === "let" ? [form.name.name] : [])))];
  const form = wrap(body, binds, scope, startOf(path));
  const file = { path, trees, body: [form], includes: [], lacksInclude: false };
  const script = { files: [file], statements: [{ file, form }], sources: new Map([[path, text]]) };
  const resolution = finish(resolve(script, VISIBLE, found));
  for (const param of (form.value as Fn).params) {
    const [place, use] = [scope.unreached.get(param.name), resolution.bindings.get(param)?.uses.at(0)];
    if (place && use)
      found.push(
        compileError(
          use.span,
          `${code(use.name)} has no value: its \`let\` has not run`,
          note("the program has not finished this form", place),
        ),
      );
  }
  const diagnostics = sortAndTrim(found, [path], resolution.muted);
  if (found.some(({ severity }) => severity === "error")) return { program: null, binds, diagnostics };
  const { program } = finish(generate({ script, resolution }, { joins: scope.joins }));
  return { program, binds, diagnostics };
}

/** The program's top-level names whose `let` is the form that holds `place`, or runs after it. */
export function unreachedLets({ entry, sources }: Program, place: Span | null): Map<string, Span> {
  if (!place) return new Map();
  const { script, resolution } = finish(analyse(entry, { readText: (path) => sources.get(path) ?? null }));
  const forms = script.statements.map(({ form }) => form);
  const first = forms.findIndex(
    ({ span }) => span.file === place.file && span.start <= place.start && place.start < span.end,
  );
  const waiting = new Set(
    forms.slice(first < 0 ? forms.length : first).map((form) => form.kind === "let" && form.name),
  );
  return new Map(
    resolution.topLevel.filter(({ name }) => waiting.has(name)).map(({ name }) => [name.name, name.span]),
  );
}

function wrap(body: Body, binds: readonly string[], { outer, earlier }: CommandScope, span: Span): Let {
  const name = (text: string): Name => ({ kind: "name", span, name: text, fields: [] });
  const bind = (text: string, value: Form): Let => ({ kind: "let", span, name: name(text), value });
  const passed = (text: string): Name => name(`${text} as passed`);
  const last: Form = body.at(-1) ?? { kind: "literal", span, value: null };
  const ending = last.kind === "let" ? [last, bind(VALUE, name(last.name.name))] : [bind(VALUE, last)];
  const result: Form = {
    kind: "call",
    span,
    callee: name(LIST),
    args: [VALUE, ...binds].map(name),
    tree: { kind: "group", span, items: [] },
  };
  const inner = [...earlier.map((text) => bind(text, passed(text))), ...body.slice(0, -1), ...ending, result];
  const params = [...outer.map(name), ...earlier.map(passed)];
  return bind(FUNCTION, { kind: "fn", span, params, body: [{ kind: "do", span, body: inner }] });
}
