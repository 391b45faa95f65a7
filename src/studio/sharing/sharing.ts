import type { Parts } from "../parts.ts";

export function addSharing(_parts: Parts): void {}
