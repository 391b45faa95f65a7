import { expect, test } from "bun:test";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { SourceMapConsumer } from "source-map";
import { scratchFolder } from "../build/scratch-folder.ts";
import { builtCommand, success } from "./command.ts";

const { twig } = builtCommand();
const FILES = {
  "main.tw": '(include "lib/a.tw")\r\n(print "🌱" (twice 21) "end")',
  "lib/a.tw": "; helpers\n(let twice (fn (amount) (* amount 2)))",
};

test("the source map leads calls, names and literals back to their places, in included files too", async () => {
  const folder = scratchFolder(FILES);
  expect(twig(folder, "compile", "main.tw", "-o", "out/my game.js")).toEqual(success(""));
  const lines = readFileSync(join(folder, "out/my game.js"), "utf8").trimEnd().split("\n");
  const map = JSON.parse(readFileSync(join(folder, "out/my game.js.map"), "utf8"));
  expect(lines.at(-1)).toBe("//# sourceMappingURL=my%20game.js.map");
  expect(map).toMatchObject({
    version: 3,
    sources: ["../main.tw", "../lib/a.tw"],
    sourcesContent: Object.values(FILES),
  });

  await SourceMapConsumer.with(map, null, (consumer) => {
    const originOf = (js) => {
      const index = lines.findIndex((line) => line.includes(js));
      const { source, line, column } = consumer.originalPositionFor({
        line: index + 1,
        column: lines[index].indexOf(js),
      });
      return `${source}:${line}:${column}`;
    };
    expect(originOf("twice(21)")).toBe("../main.tw:2:12");
    expect(originOf("21)")).toBe("../main.tw:2:19");
    expect(originOf('"end"')).toBe("../main.tw:2:23");
    expect(originOf("amount * 2")).toBe("../lib/a.tw:2:24");
  });
  expect(map.names).toEqual(expect.arrayContaining(["twice", "amount"]));
});

test("each source is a URL that leads to its file, whatever the file's name", () => {
  const files = { "my game #1.tw": '(include "50% größe?/a:b.tw")', "50% größe?/a:b.tw": "1" };
  const folder = scratchFolder(files);
  twig(folder, "compile", "my game #1.tw", "-o", "a.js");
  const mapUrl = pathToFileURL(join(folder, "a.js.map"));
  const { sources } = JSON.parse(readFileSync(mapUrl, "utf8"));
  expect(sources[0]).toBe("my%20game%20%231.tw");
  expect(sources.map((source) => readFileSync(new URL(source, mapUrl), "utf8"))).toEqual(
    Object.values(files),
  );
});

test("a program with an error writes nothing", () => {
  const folder = scratchFolder({ "a.tw": "oops" });
  expect(twig(folder, "compile", "a.tw", "-o", "a.js").status).toBe(1);
  expect(readdirSync(folder)).toEqual(["a.tw"]);
});

test.each([
  ["main.tw", 2, "own source"],
  ["link.js", 2, "own source"],
  ["other.tw", 2, "a .tw file is source"],
  ["lib", 1, "it is a folder"],
  ["main.tw/a.js", 1, "a file stands where its folder should be"],
])("-o %s is refused, and the source stays", (output, status, words) => {
  const folder = scratchFolder(FILES);
  symlinkSync("main.tw", join(folder, "link.js"));
  expect(twig(folder, "compile", "main.tw", "-o", output)).toMatchObject({
    status,
    stderr: expect.stringContaining(words),
  });
  expect(readFileSync(join(folder, "main.tw"), "utf8")).toBe(FILES["main.tw"]);
});
