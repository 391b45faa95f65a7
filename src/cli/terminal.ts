// The command line's output. It writes synchronously, so a slow reader slows the program instead of filling memory.
// A closed pipe ends the process quietly. Tests: tests/cli/run.test.ts

import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import type { Diagnostic } from "../lang/diagnostics.ts";
import { layOutDiagnostic, type Piece, type RenderOptions } from "../lang/errors/render-diagnostic.ts";

const STDOUT = 1;
const STDERR = 2;
const MAX_BUFFERED = 1 << 16;
const BOLD = 1;
const COLOURS: Partial<Record<Piece["role"], number>> = { place: BOLD, message: BOLD, gutter: 2, label: 36 };
const SEVERITY_COLOURS = { error: 31, warning: 33 };

let buffered = "";

export function print(line: string): void {
  buffered += `${line}\n`;
  if (buffered.length > MAX_BUFFERED) flush();
}

export function flush(): void {
  const text = buffered;
  buffered = "";
  if (text !== "") write(STDOUT, text);
}

/** Prints a line on standard error. */
export function complain(line: string): void {
  flush();
  write(STDERR, `${line}\n`);
}

export function report(diagnostic: Diagnostic, options: RenderOptions): void {
  const hasColour = isatty(STDERR) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const paint = ({ role, text }: Piece): string => {
    const colour =
      role === "kind" || role === "caret" ? SEVERITY_COLOURS[diagnostic.severity] : COLOURS[role];
    return hasColour && colour ? `\x1b[${colour}m${text}\x1b[0m` : text;
  };
  complain(layOutDiagnostic(diagnostic, options).map(paint).join(""));
}

function write(descriptor: number, text: string): void {
  // A Windows console reads bytes in its own code page. Node's streams hand it characters, and also write at once.
  if (process.platform === "win32" && isatty(descriptor)) {
    (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET")
        process.exit(descriptor === STDOUT ? 0 : 1);
      if (code !== "EAGAIN") {
        if (descriptor === STDOUT)
          complain(`twig: cannot write the output (${code === "ENOSPC" ? "the disk is full" : code})`);
        process.exit(1);
      }
      // The pipe is full and non-blocking, so wait a millisecond for its reader.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
