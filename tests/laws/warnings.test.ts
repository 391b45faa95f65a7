// A warning that foretells a failure is never given to a program whose types are right.

import { expect } from "bun:test";
import { diagnose } from "../lang/diagnose.ts";
import { law } from "./law.ts";
import { wellTypedProgram } from "./random-program.ts";

/** These programs do test, compare and print functions and refs, and drop results, so such warnings are true of them. */
const POINTLESS = /always holds|is a ref, and is used as|is thrown away/;

law(
  "a well-typed program has no warning of a callee, a type, a field or a literal",
  150,
  wellTypedProgram,
  (source) => {
    const messages = diagnose(source).map(({ message }) => message);
    expect(messages.filter((message) => !POINTLESS.test(message))).toEqual([]);
  },
);
