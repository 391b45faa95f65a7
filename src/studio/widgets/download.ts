// Hands the user a file, at once and with no dialog.
// Tests: e2e/files/backup.spec.ts

/** How long the file's URL stays valid: long enough for a browser that asks where to save. */
const KEEP_ADDRESS_MS = 600_000;

/** With the default `type`, a browser neither shows the file nor adds an extension to its name. */
export function download(name: string, content: BlobPart, type = "application/octet-stream"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}
