// Edits to a call's arguments that keep the comments and copy the layout around them.
// Offsets count into the file's own text, whatever its line ends. Tests: tests/art/edits.test.ts

import type { Call } from "../lang/ast.ts";
import type { Edit } from "../lang/fixes/fix.ts";
import type { Span } from "../lang/span.ts";
import type { Source } from "./source.ts";

export { type Edit, replace } from "../lang/fixes/fix.ts";

const COMMENT_AHEAD = /[ \t]*;[^\r\n]*/y;

export function insert(file: string, offset: number, text: string): Edit {
  return { file, start: offset, end: offset, text };
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && !"\r\n".includes(text[offset - 1])) offset--;
  return offset;
}

/** A line end, and then the indentation of the line that the span starts on. */
export function newLineLike(source: Source, { file, start }: Span): string {
  const text = source.fileText(file);
  return lineEndOf(text) + /^[ \t]*/.exec(text.slice(lineStart(text, start), start))?.[0];
}

/** What sets the argument at `index` apart from the one before, without any comment: a space, or a new line. */
export function gapBefore(source: Source, call: Call, index: number): string {
  const { span } = call.args[index];
  const gap = source.fileText(span.file).slice((call.args[index - 1] ?? call.callee).span.end, span.start);
  return /[\r\n]/.test(gap) ? newLineLike(source, span) : " ";
}

/** Adds arguments before the one at `index`, or after the last. They are set apart as the argument at `like` is. */
export function insertArguments(
  source: Source,
  call: Call,
  index: number,
  texts: readonly string[],
  like = Math.min(Math.max(index, 1), call.args.length - 1),
): Edit {
  const { file } = call.span;
  const gap = call.args.length > 0 ? gapBefore(source, call, like) : " ";
  if (index < call.args.length)
    return insert(file, call.args[index].span.start, texts.map((text) => text + gap).join(""));
  // A comment at the end of the line stays beside the argument that it is about.
  const { end } = (call.args.at(-1) ?? call.callee).span;
  COMMENT_AHEAD.lastIndex = end;
  const comment = gap === " " ? "" : (COMMENT_AHEAD.exec(source.fileText(file))?.[0] ?? "");
  return insert(file, end + comment.length, texts.map((text) => gap + text).join(""));
}

/** Removes the arguments from `from` up to `to`. The comments between them stay. */
export function removeArguments(source: Source, call: Call, from: number, to: number): Edit {
  const { file } = call.span;
  const endBefore = (index: number): number => (call.args[index - 1] ?? call.callee).span.end;
  const startOf = (index: number): number => call.args[index]?.span.start ?? call.span.end - 1;
  const gaps = Array.from({ length: to - from + 1 }, (_, index) =>
    source.fileText(file).slice(endBefore(from + index), startOf(from + index)),
  );
  const isFollowed = to < call.args.length;
  const hasComment = gaps.some((gap) => gap.includes(";"));
  const text = hasComment ? gaps.reduce(joinGaps) : isFollowed ? gaps[0] || " " : gaps[gaps.length - 1];
  return { file, start: endBefore(from), end: startOf(to), text };
}

/** Joins the space on either side of a removed argument, and leaves no empty line. */
function joinGaps(before: string, after: string): string {
  if (/^[ \t]*[\r\n]/.test(after)) return before.trimEnd() + after;
  return before === "" ? after : before + after.trimStart();
}
