// Prompts V8 to collect its garbage, which a page cannot ask for directly.
// Tests: tests/web/collect-garbage.test.ts. `npm run bench -- edit-growth` measures what it saves.

/** V8 starts a collection when its heap and its buffers together pass a limit, which a large compile raises to about this. */
const BUFFER_BYTES = 512 * 2 ** 20;

/** The buffer is never written, so it takes addresses but no memory. Other engines may fill it with zeros, and are left alone. */
export function collectGarbage({ vendor }: Pick<Navigator, "vendor">, Buffer = ArrayBuffer): void {
  if (vendor !== "Google Inc.") return;
  try {
    const buffer: ArrayBuffer & { transfer?(length: number): ArrayBuffer } = new Buffer(BUFFER_BYTES);
    // The collection has begun, so the buffer can go at once.
    buffer.transfer?.(0);
  } catch {
    // A 32-bit browser may have no room for it, and then has just collected anyway.
  }
}
