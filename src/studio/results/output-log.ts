// The last lines that a program printed, within fixed bounds, however much it prints.
// Lines are kept in blocks so that the view redraws only the two ends. Knows no DOM.
// Tests: tests/studio/results/output-log.test.ts

import type { SavedOutput } from "../../replay/checkpoints/snapshot.ts";
import type { Value } from "../../runtime/values.ts";

export const MAX_LINES = 10_000;
export const MAX_LINE_LENGTH = 10_000;
export const BLOCK_LINES = 100;
/** A block takes no more lines once it has had this many characters. */
const BLOCK_SIZE = 20_000;
/** Past this length, counting the lines of a text that is dropped anyway would stall the page. */
const COUNTABLE_LENGTH = 1_000_000;

/** Lines are only ever added to a block, so a saved log can share it. */
export interface Block {
  readonly lines: string[];
  /** How many characters it has, which is also roughly its memory. */
  bytes: number;
  /** A value that is shown as a tree. It has the block to itself, and counts as one line. */
  readonly tree?: Value;
}

export class OutputLog {
  blocks: Block[] = [];
  /** How many lines at the start of the first block are dropped. */
  skipped = 0;
  droppedLines = 0;
  /** Whether more lines were dropped than `droppedLines` says. */
  droppedUncounted = false;
  private lineCount = 0;

  print(text: string): void {
    if (text.includes("\n")) this.addLines(text);
    else this.addLine(text);
  }

  addTree(tree: Value): void {
    this.blocks.push({ lines: [""], bytes: 0, tree });
    this.countLine();
  }

  clear(): void {
    this.blocks = [];
    this.skipped = 0;
    this.droppedLines = 0;
    this.droppedUncounted = false;
    this.lineCount = 0;
  }

  save(): SavedOutput {
    const { skipped, droppedLines, droppedUncounted, lineCount } = this;
    const parts = [...this.blocks];
    const last = parts.at(-1);
    const [length, bytes] = [last?.lines.length, last?.bytes ?? 0];
    const restore = (): void => {
      // More lines may have been added to the last block, and other saves share it.
      const blocks = last ? parts.with(-1, { ...last, lines: last.lines.slice(0, length), bytes }) : [];
      Object.assign(this, { blocks, skipped, droppedLines, droppedUncounted, lineCount });
    };
    return { parts, restore };
  }

  private addLines(text: string): void {
    const newestFirst: string[] = [];
    let end = text.length;
    while (end >= 0 && newestFirst.length < MAX_LINES) {
      const lineBreak = end === 0 ? -1 : text.lastIndexOf("\n", end - 1);
      newestFirst.push(text.slice(lineBreak + 1, end));
      end = lineBreak;
    }
    if (end > COUNTABLE_LENGTH) this.droppedUncounted = true;
    else if (end >= 0) this.droppedLines += text.slice(0, end).split("\n").length;
    for (const line of newestFirst.toReversed()) this.addLine(line);
  }

  private addLine(whole: string): void {
    const line = whole.length > MAX_LINE_LENGTH ? shortened(whole) : whole;
    let block = this.blocks.at(-1);
    if (!block || block.tree || block.lines.length === BLOCK_LINES || block.bytes >= BLOCK_SIZE) {
      block = { lines: [], bytes: 0 };
      this.blocks.push(block);
    }
    block.lines.push(line);
    block.bytes += line.length;
    this.countLine();
  }

  private countLine(): void {
    if (this.lineCount < MAX_LINES) this.lineCount++;
    else this.dropOldest();
  }

  private dropOldest(): void {
    const [oldest] = this.blocks;
    this.droppedLines++;
    if (++this.skipped < oldest.lines.length) return;
    this.blocks.shift();
    this.skipped = 0;
  }
}

function shortened(line: string): string {
  const splitsPair = (line.codePointAt(MAX_LINE_LENGTH - 1) ?? 0) > 0xffff;
  const length = splitsPair ? MAX_LINE_LENGTH - 1 : MAX_LINE_LENGTH;
  const kept = line.slice(0, length);
  const note = `… (${line.length - length} more dropped)`;
  // `+` is free but keeps the whole line alive. `join` copies, which pays only when that lets go of much more.
  return line.length > 4 * MAX_LINE_LENGTH ? [kept, note].join("") : kept + note;
}
