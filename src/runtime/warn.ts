// Lets a library function warn of a likely mistake, and still give its result.
// Tests: tests/runtime/warnings.test.ts

import { withSite } from "./job.ts";
import type { Result, Value } from "./values.ts";
import { running } from "./world.ts";

/**
 * Gives `result`, and warns at the place of the call unless this run has warned there already.
 * Finding that place ends the burst, so only a `run` function may use this, and only as its own result.
 */
export function warnOnce(result: Value, message: string, ...hints: string[]): Result {
  return withSite((site) => {
    if (!running.world.warnedSites.has(site)) {
      running.world.warnedSites.add(site);
      running.world.onWarning({ site, message, hints });
    }
    return result;
  });
}
