import type { Parts } from "../parts.ts";

export function addMuteSwitch(_parts: Parts): void {}
