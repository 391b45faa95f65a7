// Decodes text that may be damaged, without throwing.
// Tests: tests/studio/address.test.ts, tests/studio/sharing/link.test.ts

/** Undefined when the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Text with a `%` that starts no valid escape stands for itself. */
export function decodePercent(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
