// Says where a piece of source stands. Every token, form and diagnostic carries a span.
// Tests: tests/lang/lexer.test.ts

export interface Span {
  /** The file's absolute path, as `/workspace/main.tw`. */
  readonly file: string;
  /** Offset of the first character, in UTF-16 units from 0. */
  readonly start: number;
  /** Offset just past the last character. */
  readonly end: number;
  /** The line of `start`, from 1. */
  readonly line: number;
  /** The column of `start`, in code points from 1. */
  readonly column: number;
}

/** The span from the start of `first` to the end of `last`. */
export function joinSpans(first: Span, last: Span): Span {
  return { file: first.file, start: first.start, end: last.end, line: first.line, column: first.column };
}

/** The empty span at the start of a file, for what concerns the whole file. */
export function startOf(file: string): Span {
  return { file, start: 0, end: 0, line: 1, column: 1 };
}

/** The empty span at `offset`, which is where a caret goes. `earlier` is any span of the text that starts before it. */
export function spanAt(text: string, earlier: Span, offset: number): Span {
  const lines = text.slice(earlier.start, offset).split(/\r\n?|\n/);
  const column = (lines.length > 1 ? 1 : earlier.column) + [...lines[lines.length - 1]].length;
  return { file: earlier.file, start: offset, end: offset, line: earlier.line + lines.length - 1, column };
}
