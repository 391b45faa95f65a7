// Twig source for values of every kind, with those at the edges, and ways to see what a program came to.

import { runTwig } from "./run-twig.ts";

const WIDE_RECORD = `(rec/new ${Array.from({ length: 40 }, (_, index) => `"k${index}" ${index}`).join(" ")} "x" 1)`;

export const SAMPLES = {
  nil: ["nil"],
  boolean: ["true", "false"],
  number: [
    "1",
    "0",
    "(- 0)",
    "-1",
    "2",
    "2.5",
    "-1e-20",
    "4294967296",
    "1e308",
    "(* 1e308 10)",
    "(* 0 (* 1e308 10))",
  ],
  string: ['"x"', '""', '"1"', '"a🌱"', '"__proto__"'],
  list: ["(list 3 1 2)", "(list)", '(list nil "a" (list 1 2))', "(list/cons 7 (list/range 200))"],
  record: ['(rec/new "x" 1 "y" nil)', "(rec/new)", WIDE_RECORD],
  ref: ["(ref/new 1)"],
  function: ["list", "(fn (x) x)", "(fn () 1)", "list/map"],
};

export const EVERY_SAMPLE = Object.values(SAMPLES).flat();

export function samplesFor({ type }) {
  if (type === "any") return EVERY_SAMPLE;
  return SAMPLES[type === "finite" || type === "whole" ? "number" : type];
}

/** The lines that a program prints. It throws if the program has an error. */
export function outputOf(source, options) {
  const result = runTwig(source, options);
  if (result.outcome === "error") throw new Error(result.report());
  return result.output;
}

/** What a program prints and draws, and the words of its error, but not the place. */
export function effectsOf(source, options) {
  const { output, host, diagnostics } = runTwig(source, options);
  // The compiler warns only of what it can see, which depends on how a call is written.
  const met = diagnostics.filter(({ kind, severity }) => kind === "runtime" || severity === "error");
  const errors = met.map(({ kind, message, notes }) => ({
    kind,
    message,
    hints: notes.filter((note) => note.kind === "hint").map((note) => note.message),
  }));
  return { output, paintings: host.paintings, hud: host.hud, errors };
}
