// Fails the Nth operation of a storage, reads too, for each N in turn.

import { expect } from "bun:test";
import { MemoryStorage } from "./memory-storage.ts";

/** Gives the name of the error that an operation throws. `late` counts from the Nth operation, as 0. */
type Fault = (late: number, method: string) => string | false;

const staysFull: Fault = (late, method) => late >= 0 && method === "setItem" && "QuotaExceededError";

export const FAULTS: [string, Fault][] = [
  ["the Nth operation fails", (late) => late === 0 && "SecurityError"],
  ["the Nth operation finds no room", (late) => late === 0 && "QuotaExceededError"],
  ["the tab dies at the Nth operation", (late) => late >= 0 && "SecurityError"],
  ["storage is full from the Nth operation on", staysFull],
];

/** Runs `scenario` until its armed part gets through with no fault. `arm` returns the function that disarms. */
export function forEveryFault(
  fault: Fault,
  scenario: (storage: MemoryStorage, arm: () => () => void) => void,
) {
  for (let nth = 0; ; nth++) {
    let operations = 0;
    let isArmed = false;
    const storage = new Proxy(new MemoryStorage({ "twig:v1:started": "1" }), {
      get(target, name) {
        if (isArmed && (name === "getItem" || name === "setItem" || name === "removeItem")) {
          const error = fault(operations++ - nth, name);
          if (error) throw new DOMException("Injected", error);
        }
        return Reflect.get(target, name);
      },
    });
    scenario(storage, () => {
      isArmed = true;
      return () => (isArmed = false);
    });
    if (operations <= nth) return expect(nth).toBeGreaterThan(2);
  }
}
