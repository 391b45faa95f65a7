// The law: a rename is either refused, or leaves every bundled program that it touches doing just what it did.

import { expect, test } from "bun:test";
import { systemFiles } from "../../src/build/gather-system-files.ts";
import { tokenize } from "../../src/lang/lexer.ts";
import { finish } from "../../src/lang/steps.ts";
import { seededRandom } from "../../src/runtime/random.ts";
import { findUses, planRename, wordAt } from "../../src/studio/files/symbols/uses.ts";
import { runTwig } from "../support/run-twig.ts";

/** The games, their helpers and the examples, copied into the workspace so that all of them can be changed. */
const FILES = Object.fromEntries(
  Object.entries(systemFiles())
    .filter(([path]) => /^\/system\/(games|examples)\/.*\.tw$/.test(path))
    .map(([path, text]) => [
      path.replace("/system/", "/workspace/"),
      text.replaceAll('"/system/', '"/workspace/'),
    ]),
);
const PROGRAMS = Object.keys(FILES).filter((path) => !path.includes("/lib/"));
const READER = { readText: (path) => FILES[path] ?? null, listDir: () => null };

function behaviour(entry, texts) {
  const files = Object.fromEntries(
    Object.entries(texts).map(([path, text]) => [path.replace("/workspace/", ""), text]),
  );
  const { program, host, output, outcome } = runTwig(`(include "${entry}")`, { files, maxFrames: 5 });
  // Code that five frames do not reach must be the same too, apart from what its variables are called.
  const shape = program?.js.replace(/"(?:\\.|[^"\\])*"|\/\/.*|[\p{ID_Start}$_][\p{ID_Continue}$]*/gu, "_");
  return { output, outcome, drawn: host.paintings, shape };
}

test.each(PROGRAMS)("renaming in %s changes nothing that it does", (entry) => {
  const random = seededRandom(PROGRAMS.indexOf(entry));
  const pick = (items) => items[Math.floor(random() * items.length)];
  const expected = behaviour(entry, FILES);
  const names = tokenize(FILES[entry], entry).tokens.filter(({ kind }) => kind === "name");
  let renames = 0;
  for (let round = 0; round < 200 && renames < 5; round++) {
    const word = wordAt(entry, FILES[entry], pick(names).span.start);
    const uses = "problem" in word ? word : finish(findUses(word, Object.keys(FILES), READER));
    if (!uses.definition) continue;
    // A name from nearby is the kind that captures.
    const near = names.filter(({ span }) => Math.abs(span.start - word.start) < 400);
    const to = round % 4 === 0 ? "fresh-name" : pick(near).text.split(".")[0];
    const edits = finish(planRename(uses, to));
    if (to === "fresh-name") expect(edits).toHaveLength(uses.spans.length);
    if (!edits.length) continue;
    const texts = { ...FILES };
    for (const { file, start, end, text } of edits.toSorted((a, b) => b.start - a.start))
      texts[file] = texts[file].slice(0, start) + text + texts[file].slice(end);
    expect(behaviour(entry, texts)).toEqual(expected);
    for (const other of PROGRAMS.filter((path) => path !== entry && texts[path] !== FILES[path]))
      expect(behaviour(other, texts).outcome).not.toBe("error");
    renames++;
  }
  expect([expected.outcome === "error", renames > 0]).toEqual([false, true]);
});
