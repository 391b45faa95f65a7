import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { REFERENCE, withLibrary } from "../../src/build/generate-reference.ts";
import { FORM_NAMES } from "../../src/lang/ast.ts";
import { LIMITS } from "../../src/text/limits.ts";
import { commas } from "../../src/text/words.ts";

const reference = readFileSync(REFERENCE, "utf8");

test("the reference's library is that of the table: if not, `npm run docs` rewrites it", () => {
  expect(reference).toBe(withLibrary(reference));
});

test("generating replaces the groups, and keeps all that is written by hand", () => {
  const made = withLibrary("### Before\n\n## Library\n\nIntro.\n\n### Stale\n\n## After\n\n### Kept\n");
  expect(made).toStartWith("### Before\n\n## Library\n\nIntro.\n\n### Output\n\n- **`(print x…)`**");
  expect(made).toEndWith("\n\n## After\n\n### Kept\n");
  expect(made).not.toContain("Stale");
  expect(() => withLibrary("# Empty")).toThrow("no Library section");
});

test("the reference marks what version 0.1 lacks", () => {
  expect(reference).toContain("**`(len xs)`**\\\n");
  expect(reference).toContain("**`(list/sum xs)`** _Needs 0.2._");
  expect(reference).toContain("**`(gfx/rect x y w h radius?)`** _In 0.1, only `(gfx/rect x y w h)`._");
});

test("the reference gives every form, and every limit as it is", () => {
  for (const name of FORM_NAMES) expect(reference).toContain(`| \`(${name} `);
  const limits = reference.slice(reference.indexOf("## Limits"));
  for (const limit of Object.values(LIMITS)) expect(limits).toContain(`| ${commas(limit)} `);
});
