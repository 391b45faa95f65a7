// Finds a program's assets: each top-level `let` whose value is a call of `sprite/new`, `tiles/new` or `tune/new`.
// Any text has an answer, even if it does not compile. Tests: tests/art/assets.test.ts

import { analyse } from "../lang/analyse.ts";
import type { Call } from "../lang/ast.ts";
import type { Reader } from "../lang/includes.ts";
import type { Span } from "../lang/span.ts";
import type { Steps } from "../lang/steps.ts";
import { Source } from "./source.ts";

export type AssetKind = "sprite" | "map" | "tune";

export interface Asset {
  readonly kind: AssetKind;
  readonly name: string;
  readonly nameSpan: Span;
  /** The whole `let`. */
  readonly span: Span;
  readonly call: Call;
  readonly source: Source;
}

const KINDS = new Map<string, AssetKind>([
  ["sprite/new", "sprite"],
  ["tiles/new", "map"],
  ["tune/new", "tune"],
]);

/** A quick test that spares most files an analysis. */
export function mayHaveAssets(text: string): boolean {
  return [...KINDS.keys()].some((callee) => text.includes(callee));
}

export function* readSource(path: string, files: Reader): Steps<Source> {
  return new Source(yield* analyse(path, files));
}

/** The assets of the file and of all that it includes, in the order that they are made. */
export function allAssets(source: Source): Asset[] {
  return source.analysis.script.statements.flatMap(({ form }) => {
    if (form.kind !== "let" || form.value.kind !== "call") return [];
    const kind = KINDS.get(source.calleeOf(form.value) ?? "");
    const { name, span: nameSpan } = form.name;
    return kind ? [{ kind, name, nameSpan, span: form.span, call: form.value, source }] : [];
  });
}

/** The assets of the file itself. */
export function ownAssets(source: Source): Asset[] {
  return allAssets(source).filter(({ span }) => span.file === source.analysis.script.files[0].path);
}
