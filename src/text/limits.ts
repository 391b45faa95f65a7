// The language's limits. Past any of them, a JavaScript engine would throw or the page would freeze.
// Tests: tests/lang/parser.test.ts, tests/lang/size.test.ts

export const LIMITS = {
  /** One source file or JSON text, in bytes of UTF-8. */
  textBytes: 2 * 1024 * 1024,
  /** Brackets inside brackets. The compiler, and the engine that reads its output, recurse once for each. */
  nesting: 256,
  /** Calls that wait for a result. Each takes a stack frame of about 50 bytes. */
  pendingCalls: 2_000_000,
  listLength: 10_000_000,
  /** The length of a string, in code points. */
  stringLength: 50_000_000,
  /** The columns of a tile map times its rows. */
  mapCells: 50_000_000,
  /** The width or height of the canvas. */
  canvasSide: 4096,
  /** The width or height of the canvas in pixel mode. */
  pixelCanvasSide: 1024,
  commandsPerFrame: 1_000_000,
  /** The pixels that `gfx/pixels` draws in one frame. Each takes four bytes until it is painted. */
  pixelsPerFrame: 50_000_000,
} as const;

/** Whether the text, as UTF-8, is past `LIMITS.textBytes`. */
export function isOversized(text: string): boolean {
  if (text.length * 3 <= LIMITS.textBytes) return false;
  let bytes = text.length;
  for (let at = 0; at < text.length && bytes <= LIMITS.textBytes; at++) {
    const unit = text.charCodeAt(at);
    const isHalfOfPair = unit >= 0xd800 && unit <= 0xdfff;
    if (unit >= 0x80) bytes += unit < 0x800 || isHalfOfPair ? 1 : 2;
  }
  return bytes > LIMITS.textBytes;
}
