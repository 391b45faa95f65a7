// How a converter gives up on a file, and the reasons that several converters share.
// Tests: tests/convert/convert.test.ts

import { LIMITS } from "../text/limits.ts";

export const TOO_LARGE_AS_TWIG = `as Twig it would pass the limit of ${LIMITS.textBytes / 2 ** 20} MB for a source file`;

/** Its message is a clause about the file, such as "it is cut off". */
export class Unconvertible extends Error {}

export function refuse(reason: string): never {
  throw new Unconvertible(reason);
}

export function refuseAsTooLarge(): never {
  refuse(TOO_LARGE_AS_TWIG);
}

/** Calls `read`, and says in any refusal which part of the file it was reading. */
export function within<Result>(part: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unconvertible) refuse(`in ${part}, ${error.message}`);
    throw error;
  }
}
