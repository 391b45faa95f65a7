// The messages for the resolver's errors about names that do mean something. unknown-names.ts has those that do not.
// Tests: tests/programs/errors.cases

import type { LibraryFunction } from "../../runtime/define.ts";
import { code, wrongCountMessage } from "../../text/words.ts";
import { shortPath } from "../../vfs/path.ts";
import type { Call, Fn, Name } from "../ast.ts";
import { compileError, type Diagnostic, hint, type Note, note, warning, withFixes } from "../diagnostics.ts";
import { changeTo, unwrap } from "../fixes/fix.ts";
import type { Library } from "../resolve.ts";
import { type Binding, FileScope, type Scope } from "../scope.ts";

const USE_A_REF = "keep it in a ref, `(ref/new 0)`, and change that with `ref/set`";

export function repeatedParameter({ name, span }: Name): Diagnostic {
  return compileError(
    span,
    `two parameters are named ${code(name)}`,
    hint("rename one, or name it `_` if it is not used"),
  );
}

export function boundTwice({ name, span }: Name, first: Name): Diagnostic {
  return compileError(
    span,
    `${code(name)} is already bound at the top level of this file`,
    note("its first `let` is here", first.span),
    hint(`choose a new name. For a value that changes, ${USE_A_REF}`),
  );
}

export function ambiguous({ name, span }: Name, one: Name, other: Name): Diagnostic {
  const files = `${shortPath(one.span.file)} and ${shortPath(other.span.file)}`;
  return compileError(
    span,
    `${code(name)} could mean two things: both ${files} bind it`,
    note("one is here", one.span),
    note("the other is here", other.span),
    hint("rename it in one of those files"),
  );
}

export function readTooEarly(
  { name, span }: Name,
  binding: Binding,
  scope: Scope,
  library: Library,
): Diagnostic {
  const message = `${code(name)} is read before its \`let\` has run`;
  const where = binding.name.span;
  if (where.file !== span.file)
    return compileError(span, message, hint("move the `include` that brings it in above this line", where));
  const home = scope.chain().find((candidate) => candidate.names.get(name) === binding);
  const hidden = home instanceof FileScope ? home.findInIncludes(name) : home?.outer?.find(name);
  if (!hidden?.length) {
    if (library.has(name))
      return compileError(
        span,
        message,
        hint(`this \`let\` hides the library's ${code(name)} in its whole body: choose a new name`, where),
      );
    if (binding.state === "waiting")
      return compileError(span, message, hint("move the `let` above this line", where));
    return compileError(
      span,
      message,
      hint(`a value cannot be made from itself. Use a new name, or, for a value that changes, ${USE_A_REF}`),
    );
  }
  const notes: Note[] = [
    note(
      `a \`let\` never changes the outer ${code(name)}: it makes a new one, which hides the other in this whole body`,
      where,
    ),
    hint(`give the new value a new name, or ${USE_A_REF}`),
  ];
  if (home?.kind === "block")
    notes.push(
      hint(`or bind it again in the outer body: ${code(`(let ${name} (if test (step ${name}) ${name}))`)}`),
    );
  return compileError(span, message, ...notes);
}

export function fieldOfLibraryName({ name, fields, span }: Name, library: Library): Diagnostic {
  const meant = `${name}/${fields[0]}`;
  const advice = library.has(meant)
    ? `library names use a slash: ${code(meant)}`
    : `if you meant a record of your own, bind it with \`let\` first`;
  const error = compileError(
    span,
    `${code(name)} is part of the library, and has no field ${code(fields[0])}`,
    hint(advice),
  );
  return library.has(meant) ? withFixes(error, changeTo(meant, span)) : error;
}

export function wrongCount(call: Call, name: Name, fn: Fn, library: Library): Diagnostic {
  const arity = { least: fn.params.length, most: fn.params.length };
  const usage = code(`(${[name, ...fn.params.slice(0, 40)].map((part) => part.name).join(" ")})`);
  const notes = [hint(`call it as ${usage}`, name.span)];
  if (library.has(name.name)) notes.push(note(`this ${code(name.name)} hides the library's`));
  return compileError(call.span, wrongCountMessage(name.name, arity, call.args.length), ...notes);
}

export function wrongLibraryCount(call: Call, libraryFunction: LibraryFunction, problem: string): Diagnostic {
  return compileError(
    call.span,
    problem,
    hint(`call it as ${code(libraryFunction.usage)}, for example \`${libraryFunction.example[0]}\``),
  );
}

export function constantCalled(call: Call, { name }: LibraryFunction): Diagnostic {
  const error = compileError(
    call.span,
    `${code(name)} is a number, not a function`,
    hint(`leave the brackets out: ${code(name)}`),
  );
  return call.args.length === 0 ? withFixes(error, unwrap(call.span)) : error;
}

export function functionAsTest({ name, span }: Name): Diagnostic {
  const found = warning(
    span,
    `this test always holds: ${code(name)} is a function, and is not called`,
    hint(`a call needs brackets of its own: ${code(`(${name} …)`)}`),
  );
  return withFixes(found, changeTo(`(${name})`, span));
}
