// Finds a program's assets: each top-level `let` whose value is a call of a function such as `sprite/new`.
// Any text has an answer, even if it does not compile. Tests: tests/art/assets.test.ts

import type { Call } from "../lang/ast.ts";
import type { Span } from "../lang/span.ts";
import type { Source } from "./source.ts";

export interface AssetKind {
  readonly name: string;
  /** The library function whose calls are assets of this kind. */
  readonly maker: string;
}

export const SPRITE: AssetKind = { name: "sprite", maker: "sprite/new" };
export const MAP: AssetKind = { name: "map", maker: "tiles/new" };
export const TUNE: AssetKind = { name: "tune", maker: "tune/new" };

export interface Asset {
  /** The name of its AssetKind. */
  readonly kind: string;
  readonly name: string;
  readonly nameSpan: Span;
  /** The whole `let`. */
  readonly span: Span;
  readonly call: Call;
  readonly source: Source;
}

/** A quick test that spares most files an analysis. */
export function mayHaveAssets(text: string, kinds: readonly AssetKind[]): boolean {
  return kinds.some(({ maker }) => text.includes(maker));
}

/** The assets of the file and of all that it includes, in the order that they are made. */
export function allAssets(source: Source, kinds: readonly AssetKind[]): Asset[] {
  return source.analysis.script.statements.flatMap(({ form }) => {
    if (form.kind !== "let" || form.value.kind !== "call") return [];
    const callee = source.calleeOf(form.value);
    const kind = kinds.find(({ maker }) => maker === callee)?.name;
    const { name, span: nameSpan } = form.name;
    return kind ? [{ kind, name, nameSpan, span: form.span, call: form.value, source }] : [];
  });
}

/** The assets of the file itself. */
export function ownAssets(source: Source, kinds: readonly AssetKind[] = [SPRITE, MAP, TUNE]): Asset[] {
  return allAssets(source, kinds).filter(({ span }) => span.file === source.analysis.script.files[0].path);
}
