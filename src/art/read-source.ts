// Analyses a program as far as reading its assets needs. Any text has an answer, even if it does not compile.
// Tests: tests/art/assets.test.ts

import { analyse } from "../lang/analyse.ts";
import type { Reader } from "../lang/includes.ts";
import { eachInSteps, type Steps } from "../lang/steps.ts";
import { Source, type TopLevel } from "./source.ts";

/** The studio keeps a Source for as long as its file is open, so this drops what is never read, which is most of a large program. */
export function* readSource(path: string, files: Reader): Steps<Source> {
  const { ok, script, resolution } = yield* analyse(path, files, { skipsAdvice: true });
  const meanings: TopLevel["meanings"] = new Map();
  const forms = script.statements.map(({ form }) => form);
  yield* eachInSteps(forms, (form) => {
    const meaning = form.kind === "name" && resolution.meanings.get(form);
    if (meaning) meanings.set(form, meaning);
    if (form.kind === "let") forms.push(form.value);
    if (form.kind === "call") for (const part of [form.callee, ...form.args]) forms.push(part);
    // Nothing else has this analysis, so it may be changed.
    if (form.kind === "fn") Object.assign(form, { params: [], body: [] });
  });
  for (const file of script.files) Object.assign(file, { trees: [] });
  return new Source({ ok, script, meanings });
}
