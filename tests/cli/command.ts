// Builds the twig command afresh for one test file, and runs it as a real process under Node.

import { afterAll, beforeAll, setDefaultTimeout } from "bun:test";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../../src/build/locations.js";

export function builtCommand() {
  // Starting a process takes seconds on a busy machine.
  setDefaultTimeout(60_000);
  const dist = mkdtempSync(join(tmpdir(), "twig-dist-"));
  const script = join(dist, "twig.js");
  const env = { ...process.env, TWIG_DIST: dist };
  beforeAll(
    () => void execFileSync(process.execPath, [join(ROOT, "src/build/build-single-html.ts")], { env }),
    60_000,
  );
  afterAll(() => rmSync(dist, { recursive: true }));
  return {
    dist,
    script,
    twig: (cwd, ...args) => execute(cwd, "node", script, ...args),
    start: (cwd, ...args) => spawn("node", [script, ...args], { cwd }),
  };
}

export function execute(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: "utf8" });
  return { status, stdout, stderr };
}

export function success(stdout) {
  return { status: 0, stdout, stderr: "" };
}
