// Runs the plain Node scripts in a copy of the project, where PATH holds only stand-ins that note their call.

import { describe, expect, test } from "bun:test";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../src/build/locations.js";
import { scratchFolder } from "./scratch-folder.ts";

const NODE = Bun.which("node") ?? "node";
const standIn = (status = 0) => `#!/bin/sh\necho "\${0##*/} $*" >> "$CALLS"\nexit ${status}\n`;

function project(files: Record<string, string> = {}) {
  const root = scratchFolder({ "package.json": '{ "type": "module" }', ...files });
  cpSync(join(ROOT, "src/build"), join(root, "src/build"), { recursive: true });
  const CALLS = join(root, "calls");
  return {
    root,
    calls: () => (existsSync(CALLS) ? readFileSync(CALLS, "utf8") : ""),
    run: (script: string, env = {}) =>
      spawnSync(NODE, [join(root, "src/build", script)], {
        encoding: "utf8",
        env: { PATH: join(root, "bin"), HOME: root, CALLS, ...env },
      }),
  };
}

const onLinux = describe.if(process.platform === "linux");

onLinux("installing the packages", () => {
  const lockfile = (packages: object) => JSON.stringify({ packages });
  const wanted = lockfile({
    "": {},
    "node_modules/a": { version: "2" },
    "node_modules/b": { optional: true, version: "1" },
  });
  const having = (version: string) => ({
    "node_modules/.package-lock.json": lockfile({ "node_modules/a": { version } }),
  });

  test.each([
    ["a fresh clone", {}, true],
    ["an older install", having("1"), true],
    ["a complete install", having("2"), false],
  ])("with %s", (_, files, installs) => {
    const { run, calls } = project({ "package-lock.json": wanted, "bin/npm": standIn(), ...files });
    expect(run("install-packages.js").status).toBe(0);
    expect(calls().startsWith("npm ci --include=dev")).toBe(installs);
  });

  test("a failed install stops the script", () => {
    const { run } = project({ "package-lock.json": wanted, "bin/npm": standIn(3) });
    expect(run("install-packages.js").status).toBe(3);
  });
});

onLinux("installing a browser", () => {
  function withPlaywright(files: Record<string, string>) {
    const copy = project({ "bin/playwright": standIn(), ...files });
    symlinkSync(join(ROOT, "node_modules"), join(copy.root, "node_modules"));
    return copy;
  }

  test("a Chromium on PATH, or in the setting, is enough", () => {
    const onPath = withPlaywright({ "bin/chromium": standIn() });
    const named = withPlaywright({ chrome: standIn() });
    expect(onPath.run("install-browser.js").status).toBe(0);
    expect(named.run("install-browser.js", { TWIG_CHROMIUM: join(named.root, "chrome") }).status).toBe(0);
    expect(onPath.calls() + named.calls()).toBe("");
  });

  test("with none, Playwright is asked, and a failure says what to do", () => {
    const { run, calls } = withPlaywright({});
    expect(run("install-browser.js")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("TWIG_CHROMIUM"),
    });
    expect(calls()).toBe("playwright install --no-shell chromium\n");
  });
});

onLinux("opening the page", () => {
  // No opener is on PATH, so an attempt to start one shows as a remark.
  test.each([
    ["with no display", {}, false],
    ["under CI", { DISPLAY: ":0", CI: "1" }, false],
    ["on a desktop", { WAYLAND_DISPLAY: "wayland-0" }, true],
  ])("%s the path is printed and the script succeeds", (_, env, opens) => {
    const { run, root } = project();
    const { status, stdout } = run("open-page.js", env);
    expect(status).toBe(0);
    expect(stdout).toContain(`\n${root}/dist/index.html\n`);
    expect(stdout.includes("xdg-open")).toBe(opens);
  });
});
