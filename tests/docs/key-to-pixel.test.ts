// The chapter "From a key to a pixel" shows the data of one edit to Pong. This makes that edit, and compares.

import { expect, test } from "bun:test";
import { analyse } from "../../src/lang/analyse.ts";
import { compileSource } from "../../src/lang/compiler.ts";
import { withText } from "../../src/lang/includes.ts";
import { finish } from "../../src/lang/steps.ts";
import { drawTree, listTokens } from "../../src/studio/compiled/phases.ts";
import { editBetween } from "../../src/studio/documents/documents.ts";
import { runTwig } from "../support/run-twig.ts";
import { FILES } from "./shipped.ts";

const CHAPTER = FILES["/system/docs/08-from-a-key-to-a-pixel.md"];
const BEFORE = FILES["/system/games/01-pong.tw"];
const source = BEFORE.replace("(let paddle-height 80)", "(let paddle-height 160)");
const file = "/workspace/01-pong.tw";
const files = { readText: (path) => FILES[path] ?? null };

const listings = (language) =>
  Array.from(CHAPTER.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)\n\`\`\``, "gm")), ([, code]) => code);
const listing = (language) => listings(language)[0];

test("the edit", () => {
  expect(editBetween(BEFORE, source)).toEqual(JSON.parse(listing("edit")));
});

test("the tokens, the tree and the uses", () => {
  expect([...finish(listTokens({ file, source }))].join("\n")).toContain(listing("tokens"));
  expect([...finish(drawTree({ file, source }))].join("\n")).toContain(listing("tree"));
  const { resolution } = finish(analyse(file, withText(file, source, files)));
  const { uses } = resolution.topLevel.find(({ name }) => name.name === "paddle-height");
  expect(uses.map(({ span }) => `${span.line}:${span.column}`).join(" ")).toBe(listing("uses"));
});

test("the JavaScript", () => {
  const { js } = compileSource(source, { file, files, optimise: false });
  const lines = listings("javascript")[1].split("\n");
  expect(lines.filter((line) => line.trim() !== "…" && !js.includes(`${line.trim()}\n`))).toEqual([]);
});

test("the paddle and its drawing", () => {
  const printPaddle = "(let now (ref/get game)) (print now.state.right)";
  const { output, host } = runTwig(`${source}\n${printPaddle}`, { files: FILES, maxFrames: 1 });
  expect(output).toEqual([listing("value")]);
  const commands = host.paintings.at(-1).map((command) => command.join(" "));
  expect(commands.join("\n")).toContain(listing("drawing"));
});
