// A hint of a runtime error may carry a remedy: a change to the code that failed. The runtime has no source text,
// so lang/fixes/remedies.ts turns it into edits. Tests: tests/lang/fixes/remedies.test.ts

import { quote } from "../text/literals.ts";

export type Remedy =
  /** A field or a string in the failed form is misspelt. */
  | { readonly kind: "respell"; readonly wrong: string; readonly right: string }
  /** An argument of the function `within`, counted from 0, should first go through the function `callee`. */
  | { readonly kind: "wrap"; readonly within: string; readonly argument: number; readonly callee: string }
  /** `subject.key` failed, because the subject is a ref, or is a list or string whose length was wanted. */
  | { readonly kind: "field-of-ref" | "length"; readonly subject: string }
  /** The failed form calls a value that is no function. */
  | { readonly kind: "not-a-call"; readonly type: string };

export type Hint = string | { readonly text: string; readonly remedy: Remedy };

/** The hint for a misspelt word. It is empty when there is no guess. */
export function didYouMean(wrong: string, right: string | undefined, show = quote): Hint[] {
  if (right === undefined) return [];
  return [{ text: `did you mean ${show(right)}?`, remedy: { kind: "respell", wrong, right } }];
}
