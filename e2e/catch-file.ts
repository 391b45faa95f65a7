// Gets hold of what the studio downloads, in any browser.

import type { Studio } from "./studio.ts";

/** Firefox tells of no download, so the file is caught on its way out. */
export async function catchFile({ page }: Studio, start: () => Promise<void>) {
  const caught = await page.evaluateHandle(() => {
    const files: { name: string; blob?: Blob }[] = [];
    let blob: Blob;
    URL.createObjectURL = (made: Blob) => ((blob = made), "#");
    HTMLAnchorElement.prototype.click = function () {
      files.push({ name: this.download, blob });
    };
    return files;
  });
  await start();
  await page.waitForFunction((files) => files.length > 0, caught);
  const { name, base64 } = await caught.evaluate(async ([{ name, blob }]) => ({
    name,
    base64: new Uint8Array(await blob.arrayBuffer()).toBase64(),
  }));
  return { name, bytes: Buffer.from(base64, "base64") };
}
