// Looks features up in MDN's browser-compat-data, by paths such as "api.Element.checkVisibility".

import data, { type CompatStatement, type Identifier } from "@mdn/browser-compat-data";

const SENTENCE = await Bun.file(new URL("../../../src/web/old-browser.js", import.meta.url)).text();
const [, safari, chrome, firefox] = /needs Safari ([\d.]+), Chrome (\d+), Firefox (\d+)/.exec(SENTENCE);

/** The oldest browsers that the studio and exported games must work in, as the sentence for older ones names them. */
export const FLOOR = { safari, chrome, firefox };

const VERSIONS = { ...FLOOR, safari_ios: FLOOR.safari };
const BY_NUMBER = new Intl.Collator("en", { numeric: true });

/** A feature that some code uses, and where. */
export interface Use {
  readonly feature: string;
  readonly place: string;
}

export const FEATURES = new Map<string, CompatStatement>();

function gather(path: string, { __compat, ...children }: Identifier): void {
  if (__compat) FEATURES.set(path, __compat);
  for (const [name, child] of Object.entries(children)) gather(`${path}.${name}`, child as Identifier);
}
for (const area of ["api", "css", "html", "javascript"] as const) gather(area, data[area]);

/** The features by the last part of their paths. A static member goes by its plain name. */
export const BY_NAME = Map.groupBy(FEATURES.keys(), (path) => path.replace(/^.*\.|_static$/g, ""));

function isAtMost(version: string | boolean | undefined, floor: string): boolean {
  return typeof version === "string" && BY_NUMBER.compare(version.replace("≤", ""), floor) <= 0;
}

/** The browsers at the floor that lack a feature. `prefixes` are the vendor prefixes that the code also gives it. */
export function lacking(feature: string, prefixes: readonly string[] = []): string[] {
  const support = FEATURES.get(feature)?.support;
  if (!support) return [];
  return Object.entries(VERSIONS).flatMap(([browser, floor]) => {
    const has = [support[browser] ?? []]
      .flat()
      .filter((way) => !way.flags && !way.alternative_name && (!way.prefix || prefixes.includes(way.prefix)))
      .some((way) => isAtMost(way.version_added, floor) && !isAtMost(way.version_removed, floor));
    return has ? [] : [`${browser} ${floor}`];
  });
}

/** For a use that could be any of several features: the first, if the floor lacks every one. */
export function ifAllLacking(features: readonly string[]): string[] {
  return features.every((feature) => lacking(feature).length > 0) ? features.slice(0, 1) : [];
}
