// Runs every program in the .cases files here, at four burst sizes, without optimising, and with probes. README.md gives their format.

import { describe, expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { runTwig } from "../support/run-twig.ts";

const EXPECTATION = /\s*; (expect|error|hint):(?: (.*))?$/;
const FLAGS = { "--seed": "seed", "--frames": "maxFrames", "--max-steps": "maxSteps" };
const SETTINGS = [
  ...[1, 2, 7, 2000].map((burst) => ({ burst })),
  { burst: 7, optimise: false },
  { burst: 7, probes: true },
];

function parseCase(block) {
  const [title, ...lines] = block.trimEnd().split("\n");
  const found = { title, files: { "main.tw": "" }, options: {}, output: [], words: [], error: null };
  let file = "main.tw";
  for (const line of lines) {
    const [, directive, value] = /^;;; (file|args): (.*)$/.exec(line) ?? [];
    if (directive === "file") found.files[(file = value)] = "";
    if (directive === "args")
      for (const [, flag, number] of value.matchAll(/(\S+) (\S+)/g))
        found.options[FLAGS[flag]] = Number(number);
    if (directive) continue;
    const lineNumber = found.files[file].split("\n").length;
    found.files[file] += `${line.replace(EXPECTATION, "")}\n`;
    const [, kind, rest = ""] = EXPECTATION.exec(line) ?? [];
    if (kind === "expect") found.output.push(rest);
    if (kind === "hint") found.words.push(...rest.split(" "));
    if (kind !== "error") continue;
    const [phase, place, ...words] = rest.split(" ");
    found.error = [
      `/workspace/${file}`,
      phase,
      ...(place.includes(":") ? place.split(":") : [String(lineNumber), place]),
    ];
    found.words.push(...words);
  }
  return found;
}

function check({ files, options, output, words, error }, settings) {
  const result = runTwig(files["main.tw"], { files, ...options, ...settings });
  expect(result.output.flatMap((text) => text.split("\n"))).toEqual(output);
  if (!error) return expect({ report: result.report(), words }).toEqual({ report: "", words: [] });

  const first = result.diagnostics.find(({ severity }) => severity === "error");
  expect(first).toBeDefined();
  const actual = [first.span.file, first.kind, String(first.span.line), String(first.span.column)];
  const wanted = error.map((choices, index) =>
    choices === "*" || choices.split("|").includes(actual[index]) ? actual[index] : choices,
  );
  expect(actual).toEqual(wanted);
  const prose = result
    .report()
    .replace(/^\s*\d*\s*\|.*$/gm, "")
    .replace(/^.*? error:/, "")
    .replace(/\S+\.tw:\d+:\d+/g, (place) => place.replace(/:.*/, ""))
    .toLowerCase();
  // A letter or two would be found inside any sentence, so those have to stand alone.
  const has = (word) => (/^\w\w?$/.test(word) ? prose.split(/\W+/) : prose).includes(word);
  const missing = words.filter((word) => !word.toLowerCase().split("|").some(has));
  expect(missing, prose).toEqual([]);
}

for (const name of readdirSync(import.meta.dir).filter((file) => file.endsWith(".cases"))) {
  const blocks = readFileSync(`${import.meta.dir}/${name}`, "utf8").split(/^;;; case: /m);
  describe(name, () => {
    for (const found of blocks.slice(1).map(parseCase)) {
      test.each(SETTINGS)(
        `${found.title.replaceAll("%", "%%")} %j`,
        (settings) => check(found, settings),
        120_000,
      );
    }
  });
}
