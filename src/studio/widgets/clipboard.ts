// Puts text on the clipboard. Tests: tests/studio/markdown/pages.test.ts

/** False if the browser does not allow it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
