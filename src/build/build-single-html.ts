// `npm run build`: writes the studio to index.html and the command line to twig.js, and reports their sizes.
// The same sources give the same bytes. TWIG_SOURCE_MAP=1 adds an inline source map to the page.
// Tests: tests/build/build-single-html.test.ts

import { chmod } from "node:fs/promises";
import { join } from "node:path";
import { bundle, bundleCommand } from "./bundle.ts";
import { systemFiles } from "./gather-system-files.ts";
import { DIST, PAGE, ROOT } from "./locations.js";
import { assemblePage } from "./page.ts";
import { buildPlayer } from "./player.ts";
import { bundleInChunks } from "./split.ts";

const MAX_PAGE_BYTES = 2_500_000;

async function buildPage(define: Record<string, string>): Promise<void> {
  const withSourceMap = process.env.TWIG_SOURCE_MAP === "1";
  // Minified, the page opens sooner. Its source is inside it, under /system/src, for anyone who wants to read it.
  const { script, chunks } = withSourceMap
    ? { script: await bundle("src/web/app.ts", { define, minify: true, sourcemap: "inline" }), chunks: [] }
    : await bundleInChunks("src/web/app.ts", define);
  const rescue = await bundle("src/web/rescue.ts", { minify: true });
  const style = await bundle("src/web/styles.css", { minify: true });
  const system = { files: systemFiles() };
  const page = assemblePage({
    template: await Bun.file("src/web/template.html").text(),
    script,
    chunks,
    rescue,
    style,
    system,
    // Compiled Twig is loaded with `new Function`, which counts as eval.
    alsoAllowed: ["'unsafe-eval'"],
  });

  report(PAGE, page);
  report("  script", script);
  report(`  ${chunks.length} more chunks of it, before packing`, chunks.join(""));
  report("  rescue script", rescue);
  report("  style", style);
  report(`  ${Object.keys(system.files).length} system files, before packing`, JSON.stringify(system));
  if (!withSourceMap && Buffer.byteLength(page) >= MAX_PAGE_BYTES) {
    throw new Error(`The page must stay under ${MAX_PAGE_BYTES / 1e6} MB.`);
  }
  await Bun.write(PAGE, page);
}

async function buildCommand(define: Record<string, string>): Promise<void> {
  const file = join(DIST, "twig.js");
  const command = await bundleCommand("src/cli/main.ts", define);
  report(file, command);
  await Bun.write(file, command);
  await chmod(file, 0o755);
}

function report(label: string, text: string): void {
  const kilobytes = (Buffer.byteLength(text) / 1000).toFixed(1);
  console.log(`${kilobytes.padStart(8)} kB  ${label.replace(ROOT, "")}`);
}

// The bundler names each source file relative to the current folder.
process.chdir(ROOT);
const player = await buildPlayer();
const define = { TWIG_PLAYER: JSON.stringify(player) };
await buildPage(define);
await buildCommand(define);
report("the player, which is inside both", player);
