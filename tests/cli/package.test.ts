import { expect, test } from "bun:test";
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../src/build/locations.js";
import { scratchFolder } from "../build/scratch-folder.ts";
import { builtCommand, execute, success } from "./command.ts";

const { dist } = builtCommand();

/** What a release holds, with the fresh build. */
function release() {
  const folder = scratchFolder();
  for (const name of ["package.json", "package-lock.json", ".npmrc", ".gitignore", "LICENSE"])
    cpSync(join(ROOT, name), join(folder, name));
  cpSync(dist, join(folder, "dist"), { recursive: true });
  return folder;
}

function inFolder(cwd, program, ...args) {
  return execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();
}

function expectToWorkWhenInstalled(...installArguments) {
  const home = scratchFolder({ "package.json": "{}", "a.tw": "(print (+ 1 2))" });
  inFolder(home, "npm", "install", "--no-audit", "--no-fund", ...installArguments);
  const twig = (...args) => execute(home, join(home, "node_modules/.bin/twig"), ...args);
  expect(twig("run", "a.tw")).toEqual(success("3\n"));
  for (const [page, ...flags] of [["twig-studio.html"], ["site/play.html", "-o", "site/play.html"]]) {
    expect(twig("studio", ...flags)).toEqual(success(`${join(home, page)}\n`));
    expect(readFileSync(join(home, page)).equals(readFileSync(join(dist, "index.html")))).toBe(true);
  }
}

test("run and studio work when installed from npm pack, offline", () => {
  const folder = release();
  expectToWorkWhenInstalled("--offline", join(folder, inFolder(folder, "npm", "pack", "--silent")));
}, 120_000);

// For a git package with a `build` script, npm first installs its development tools. They come from its cache when it has them.
test("run and studio work when installed from a git URL", () => {
  const folder = release();
  inFolder(folder, "git", "init");
  inFolder(folder, "git", "add", ".");
  inFolder(
    folder,
    "git",
    "-c",
    "user.name=Twig",
    "-c",
    "user.email=",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "Release",
  );
  expectToWorkWhenInstalled("--prefer-offline", `git+${pathToFileURL(folder).href}`);
}, 300_000);
