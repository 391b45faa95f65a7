// Unpacks a text that the build deflated into the page. fflate fills its tables when it is loaded, so `require` this late.
// Tests: tests/build/page.test.ts

import { inflateSync } from "fflate";
import { fromBase85 } from "../export/base85.ts";

export function inflateText(base85: string): string {
  return new TextDecoder().decode(inflateSync(fromBase85(base85)));
}
