import { describe, expect, test } from "bun:test";
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../src/build/locations.js";
import { splitTarget } from "../../src/studio/address.ts";
import { isWebLink, linksIn, linkTarget } from "../../src/studio/markdown/links.ts";
import { findPlace } from "../../src/studio/markdown/places.ts";
import { STARTER } from "../../src/vfs/system-files.ts";
import { CHAPTERS, FILES, PAGES } from "./shipped.ts";

const IN_STUDIO = { ...FILES, [STARTER.path]: STARTER.text };
const ON_DISK = ["README.md", ...new Bun.Glob("{docs,system}/**/*.md").scanSync({ cwd: ROOT })];

const targetsOf = (page: string) => linksIn(FILES[page]).flatMap((href) => linkTarget(page, href) ?? []);

test.each(PAGES)("in the studio, every link of %s leads to a file, and to its place there", (page) => {
  const broken = targetsOf(page).filter(
    ({ path, place }) => !(path in IN_STUDIO) || (place !== "" && !findPlace(path, IN_STUDIO[path], place)),
  );
  expect(broken).toEqual([]);
});

describe.each(ON_DISK)("in the repository, %s", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");

  test("has no relative link that is broken", () => {
    const images = Array.from(text.matchAll(/!\[.*?\]\((.*?)\)/g), ([, href]) => href);
    const relative = [...linksIn(text), ...images].filter((href) => !isWebLink(href) && href[0] !== "/");
    const broken = relative.filter((href) => {
      const { path, place } = splitTarget(href);
      const file = path === "" ? join(ROOT, page) : join(ROOT, dirname(page), path);
      if (!existsSync(file)) return true;
      return place !== "" && !(statSync(file).isFile() && findPlace(file, readFileSync(file, "utf8"), place));
    });
    expect(broken).toEqual([]);
  });

  test("names no path that is missing", () => {
    const named = Array.from(
      text.matchAll(/`((?:src|tests|e2e|docs|system)\/[\w./-]*)`/g),
      ([, path]) => path,
    );
    expect(named.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  });
});

test.each(CHAPTERS)("%s links to a program, and to the source that does the work", (chapter) => {
  const paths = targetsOf(chapter).map(({ path }) => path);
  expect(paths.some((path) => path.endsWith(".tw"))).toBe(true);
  expect(paths.some((path) => path.startsWith("/system/src/"))).toBe(true);
});

test("the start page leads to every chapter, and the chapters to every example", () => {
  const reached = CHAPTERS.flatMap(targetsOf).map(({ path }) => path);
  const fromStart = targetsOf(CHAPTERS[0]).map(({ path }) => path);
  expect(fromStart).toEqual(expect.arrayContaining(CHAPTERS.slice(1)));
  expect(reached).toEqual(
    expect.arrayContaining(Object.keys(FILES).filter((path) => path.includes("/examples/"))),
  );
});

test("each chapter ends with a link to the next one in the contents", () => {
  const contents = FILES[CHAPTERS[0]].split("## The chapters")[1];
  const order = Array.from(contents.matchAll(/^\d+\. \[.*?\]\((.*?)\)/gm), ([, name]) => name);
  expect(order).toHaveLength(CHAPTERS.length - 1);
  const next = order.map((name) => linksIn(FILES[`/system/docs/${name}`]).at(-1));
  expect(next).toEqual([...order.slice(1), "00-start-here.md"]);
});
