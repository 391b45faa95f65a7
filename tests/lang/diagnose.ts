// What the compiler says about a program, in shapes that are short to compare.

import { checkFromVfs } from "../../src/lang/compiler.ts";

/** `source` is /workspace/main.tw, and `files` lie beside it. */
export function diagnose(source, files = {}) {
  const texts = new Map(Object.entries({ ...files, "main.tw": source }));
  const readText = (path) => texts.get(path.replace("/workspace/", "")) ?? null;
  return checkFromVfs("/workspace/main.tw", { readText }).diagnostics;
}

/** Each diagnostic as "3:9 the message". */
export function messages(source, files = {}) {
  return diagnose(source, files).map(({ span, message }) => `${span.line}:${span.column} ${message}`);
}

/** The notes of the only diagnostic, as one text. */
export function advice(source, files = {}) {
  const found = diagnose(source, files);
  if (found.length !== 1) throw new Error(`Not one diagnostic: ${JSON.stringify(messages(source, files))}`);
  return found[0].notes.map(({ message }) => message).join("\n");
}
