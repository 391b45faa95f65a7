import type { Parts } from "../parts.ts";

export function addShipping(_parts: Parts): void {}
