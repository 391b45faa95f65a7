// Inflates an exported page's runtime and game, and runs each as an inline script, which the page's policy allows by its hash.
// Tests: e2e/export/export.spec.ts, e2e/export/hosts.spec.ts

import { fromBase85 } from "../../export/base85.ts";

const DAMAGED = "Its file is damaged. Download it again.";
const FORBIDDEN =
  "The Content-Security-Policy of this site forbids its inline scripts. Download the page, and open it from disk.";

function inflate(id: string): Promise<string> {
  const bytes = new Blob([fromBase85(document.getElementById(id)?.textContent ?? "")]);
  return new Response(bytes.stream().pipeThrough(new DecompressionStream("deflate-raw"))).text();
}

// This is shown only where no script runs.
document.getElementById("no-scripts")?.remove();

let reason = DAMAGED;
try {
  const scripts = await Promise.all([inflate("runtime"), inflate("game")]);
  // With Trusted Types the next line throws. Any other policy refuses a script in silence.
  reason = FORBIDDEN;
  for (const text of scripts) document.head.append(Object.assign(document.createElement("script"), { text }));
} catch (error) {
  reason += ` (${String(error)})`;
}
// The player shows its <main> as it starts.
if (document.querySelector("main")?.hidden !== false)
  document.body.textContent = `The game cannot start. ${reason}`;
