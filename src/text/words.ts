// Small pieces of English, for messages and names.
// Tests: tests/text/words.test.ts

/** How many arguments a function takes. `most` may be Infinity. */
export interface Arity {
  readonly least: number;
  readonly most: number;
}

/** Marks text as source code for a message: in backticks, and cut short if it is long. */
export function code(text: string): string {
  return `\`${shorten(text, 80)}\``;
}

export function shorten(text: string, maxLength: number): string {
  return text.length <= maxLength ? text : `${text.slice(0, maxLength).replace(/\p{Cs}$/u, "")}…`;
}

/** 2000000 → "2,000,000", whatever the machine's locale. */
export function commas(whole: number): string {
  return String(whole).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function count(amount: number, noun: string): string {
  return `${commas(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** ["a", "b", "c"] → "a, b and c" */
export function listed(items: readonly string[], joiner: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${joiner} ${items.at(-1)}`;
}

export function ordinal(position: number): string {
  const isTeen = Math.floor(position / 10) % 10 === 1;
  return `${commas(position)}${isTeen ? "th" : (["th", "st", "nd", "rd"][position % 10] ?? "th")}`;
}

/** The first of `pong.tw`, `pong-2.tw`, `pong-3.tw`… that is not taken. */
export function firstFree(stem: string, extension: string, isTaken: (name: string) => boolean): string {
  let name = stem + extension;
  for (let number = 2; isTaken(name); number++) name = `${stem}-${number}${extension}`;
  return name;
}

export function wrongCountMessage(name: string, { least, most }: Arity, given: number): string {
  const callee = name === "" ? "this function" : code(name);
  let wanted = `${least} ${most === least + 1 ? "or" : "to"} ${count(most, "argument")}`;
  if (least === most) wanted = least === 0 ? "no arguments" : count(least, "argument");
  if (most === Infinity) wanted = `at least ${count(least, "argument")}`;
  return `${callee} takes ${wanted}, but got ${given === 0 ? "none" : commas(given)}`;
}
