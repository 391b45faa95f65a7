// Turns the remedy of a runtime error into fixes, by reading the form that failed. The studio calls it when it shows the
// error, so an exported game carries no parser. Tests: tests/lang/fixes/remedies.test.ts

import type { Remedy } from "../../runtime/remedy.ts";
import { quote } from "../../text/literals.ts";
import type { Group, Name, Tree } from "../ast.ts";
import type { Diagnostic } from "../diagnostics.ts";
import { parse } from "../parser.ts";
import { printTree } from "../printer.ts";
import { changeTo, type Fix, fix, insertBefore, readThroughRef, unwrap, wrapIn } from "./fix.ts";
import { infixFix } from "./infix.ts";
import { firstWord } from "./rewrite/place.ts";

/** A longer form than this, in characters, gets no fix. */
const MAX_LENGTH = 10_000;

/** All the fixes of a diagnostic of any kind. `sources` has the text that its span counts into. */
export function fixesOf(
  { fixes, remedy, span }: Diagnostic,
  sources: ReadonlyMap<string, string>,
): readonly Fix[] {
  const source = sources.get(span.file)?.slice(span.start, span.end);
  if (!remedy || !source || source.length > MAX_LENGTH) return fixes;
  const [tree] = parse(source, span.file).trees;
  const found =
    tree.kind === "name"
      ? mendName(remedy, tree)
      : tree.kind === "group"
        ? mendCall(remedy, tree)
        : undefined;
  const edits = found?.edits.map((edit) => ({
    ...edit,
    start: span.start + edit.start,
    end: span.start + edit.end,
  }));
  return found && edits ? [{ ...found, edits }] : [];
}

function mendName(remedy: Remedy, name: Name): Fix | undefined {
  if (remedy.kind === "respell") {
    const at = name.fields.indexOf(remedy.wrong);
    const isWord = parse(`a.${remedy.right}`, "").trees.map(printTree)[0] === `a.${remedy.right}`;
    const mended = at >= 0 && isWord && printTree({ ...name, fields: name.fields.with(at, remedy.right) });
    return mended ? changeTo(mended, name.span) : undefined;
  }
  if (remedy.kind === "length") return changeTo(`(len ${remedy.subject})`, name.span);
  if (remedy.kind !== "field-of-ref") return undefined;
  const fields = name.fields.slice(remedy.subject.split(".").length - 1);
  return readThroughRef(name.span, remedy.subject, fields);
}

function mendCall(remedy: Remedy, call: Group): Fix | undefined {
  const [callee, ...args] = call.items;
  if (remedy.kind === "respell") {
    const literal = literalIn(call, remedy.wrong);
    return literal && changeTo(quote(remedy.right), literal.span);
  }
  if (remedy.kind === "wrap") {
    // A function that was passed on, as to `apply` or `list/map`, has other arguments than those written here.
    // A longer comparison counts the arguments of the pair that failed.
    const isChain = /^[<>]/.test(remedy.within) && args.length > 2;
    const argument = firstWord(call) === remedy.within && !isChain ? args.at(remedy.argument) : undefined;
    return argument && wrapIn(remedy.callee, argument.span);
  }
  if (remedy.kind !== "not-a-call") return undefined;
  if (args.length === 0) return unwrap(call.span);
  const reader = { list: "get", record: "rec/get" }[remedy.type];
  const read =
    reader && args.length === 1 && fix(`Read it with \`${reader}\``, insertBefore(callee.span, `${reader} `));
  const inTurn =
    callee.kind === "group" && fix("Run the forms in turn, with `do`", insertBefore(callee.span, "do "));
  return infixFix(call) ?? (read || inTurn || undefined);
}

function literalIn(tree: Tree, value: string): Tree | undefined {
  if (tree.kind === "literal") return tree.value === value ? tree : undefined;
  const own = tree.kind === "group" ? tree.items : [];
  return (
    own.find((item) => item.kind === "literal" && item.value === value) ??
    own.map((item) => literalIn(item, value)).find(Boolean)
  );
}
