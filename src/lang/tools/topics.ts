// What the editor says about a name: how it is written, and what it does.
// Tests: tests/lang/tools/advisor.test.ts

import { LIBRARY } from "../../runtime/library.ts";
import type { Name } from "../ast.ts";
import type { Binding } from "../scope.ts";

export interface Topic {
  readonly name: string;
  /** As a call, `(gfx/rect x y w h)`, or the bare name of what is not known to be a function. */
  readonly usage: string;
  readonly doc: string;
}

const FORMS = [
  ["let", "(let name value)", "Gives a value a name, for the body that the let stands in."],
  ["fn", "(fn (params…) body…)", "Makes a function. Its result is the value of its last form."],
  ["if", "(if test then else?)", "Picks one of two. Only false and nil fail the test."],
  ["when", "(when test body…)", "Runs the body if the test holds, and otherwise gives nil."],
  ["cond", "(cond clauses…)", "Runs the first (test body…) whose test holds. (else body…) may come last."],
  ["do", "(do body…)", "Runs forms in order, and gives the value of the last."],
  ["and", "(and x…)", "Gives the first value that is false or nil, or else the last."],
  ["or", "(or x…)", "Gives the first value that is neither false nor nil, or else the last."],
  ["include", "(include path)", "Runs another file here, and makes its names visible."],
  ["else", "else", "The test of a cond's last clause. It always holds."],
  ["true", "true", "The answer yes."],
  ["false", "false", "The answer no."],
  ["nil", "nil", "No value."],
];

export const BUILT_IN: ReadonlyMap<string, Topic> = new Map(
  [
    ...FORMS.map(([name, usage, doc]) => ({ name, usage, doc })),
    ...Array.from(LIBRARY.values(), ({ name, usage, doc, constant }) => ({
      name,
      usage: constant === undefined ? usage : name,
      doc,
    })),
  ].map((topic) => [topic.name, topic]),
);

/** What the editor keeps of a binding. The binding itself would hold on to the whole of its function. */
export interface Signature {
  readonly name: Name;
  readonly usage: string;
}

export function signatureOf({ name, fn }: Binding): Signature {
  return { name, usage: fn ? `(${[name, ...fn.params].map((word) => word.name).join(" ")})` : name.name };
}

/** How far above a definition its comment is looked for, in characters. */
const MAX_COMMENT_LENGTH = 600;

/** A program's own name is described by the comment lines just above its `let`. */
export function topicOf(
  { name: { name }, usage }: Signature,
  { source, start }: { source: string; start: number },
): Topic {
  const lines = source.slice(Math.max(0, start - MAX_COMMENT_LENGTH), start).split(/\r\n?|\n/);
  const isLet = /^\s*\(let\s+$/.test(lines.pop() ?? "");
  const comment = isLet ? lines.slice(lines.findLastIndex((line) => !/^\s*;/.test(line)) + 1) : [];
  return {
    name,
    usage,
    doc: comment.map((line) => line.replace(/^\s*;+/, "").trim()).join(" "),
  };
}
