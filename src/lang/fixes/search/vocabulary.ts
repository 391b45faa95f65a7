// What each name in a file probably is, read from its tokens alone, because its brackets cannot be trusted.
// It knows no scopes. Tests: tests/lang/fixes/search.test.ts

import type { LibraryFunction } from "../../../runtime/define.ts";
import { LIBRARY } from "../../../runtime/library.ts";
import type { Token } from "../../lexer.ts";
import type { Binding } from "../../scope.ts";
import { eachInSteps, type Steps } from "../../steps.ts";

export type Role =
  | { readonly kind: "library"; readonly libraryFunction: LibraryFunction }
  | { readonly kind: "function"; readonly arity: number }
  /** A `mixed` name is bound in several ways in the file. */
  | { readonly kind: "variable" | "mixed" };

export type Vocabulary = (name: string) => Role | undefined;

const VARIABLE: Role = { kind: "variable" };
const MAX_PARAMETERS = 40;

/** `topLevel` supplies the names of the file's includes. */
export function* readVocabulary(tokens: readonly Token[], topLevel: readonly Binding[]): Steps<Vocabulary> {
  const roles = new Map<string, Role>();
  const learn = (name: string, role: Role): void => {
    const known = roles.get(name) ?? libraryRole(name) ?? role;
    roles.set(name, JSON.stringify(known) === JSON.stringify(role) ? role : { kind: "mixed" });
  };
  yield* eachInSteps(topLevel, ({ name, fn }) => {
    if (name.span.file !== tokens[0]?.span.file)
      learn(name.name, fn ? { kind: "function", arity: fn.params.length } : VARIABLE);
  });
  yield* eachInSteps(tokens, ({ text }, index) => {
    if (text === "fn") for (const name of parametersAt(tokens, index)) learn(name, VARIABLE);
    if (text !== "let" || tokens[index + 1]?.kind !== "name") return;
    const isFunction = tokens[index + 3]?.text === "fn";
    const arity = parametersAt(tokens, index + 3).length;
    learn(tokens[index + 1].text, isFunction ? { kind: "function", arity } : VARIABLE);
  });
  return (name) => roles.get(name) ?? libraryRole(name);
}

function libraryRole(name: string): Role | undefined {
  const libraryFunction = LIBRARY.get(name);
  if (libraryFunction?.constant !== undefined) return VARIABLE;
  return libraryFunction && { kind: "library", libraryFunction };
}

/** The names that follow the `fn` at `index`, with or without their `(`. */
function parametersAt(tokens: readonly Token[], index: number): string[] {
  const first = tokens[index + 1]?.kind === "open" ? index + 2 : index + 1;
  const names: string[] = [];
  while (tokens[first + names.length]?.kind === "name" && names.length < MAX_PARAMETERS)
    names.push(tokens[first + names.length].text);
  return names;
}
