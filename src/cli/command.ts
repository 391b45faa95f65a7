// What a command is, and how its arguments are read and checked.
// Tests: tests/cli/usage.test.ts

import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import { parseSeed } from "../runtime/random.ts";
import { nearest } from "../text/nearest.ts";

export const OK = 0;
export const FAILED = 1;
export const WRONG_USAGE = 2;

export interface Command {
  readonly name: string;
  /** The arguments and flags, as the help shows them after the name. */
  readonly usage: string;
  readonly summary: string;
  readonly files: "none" | "one" | "many";
  readonly options: ParseArgsOptionsConfig;
  /** Returns the exit status. */
  run(args: Arguments): number | Promise<number>;
}

export interface Arguments {
  readonly files: readonly string[];
  /** Each flag's value by its long name. A flag that takes no value has "". */
  readonly flags: ReadonlyMap<string, string>;
}

/** An error that the user can mend. Throwing it ends the command with its message on standard error. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status = WRONG_USAGE,
  ) {
    super(message);
  }
}

export function readArguments(command: Command, args: string[]): Arguments {
  const { name, usage } = command;
  const options: ParseArgsOptionsConfig = { ...command.options, help: { type: "boolean", short: "h" } };
  const misuse = (problem: string): Refusal => new Refusal(`${problem}. Usage: twig ${name} ${usage}`);
  const { tokens, positionals: files } = parseArgs({ args, options, strict: false, tokens: true });
  const flags = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name)) {
      const meant = nearest(token.name, Object.keys(options));
      throw misuse(`unknown flag ${token.rawName}${meant ? ` (did you mean --${meant}?)` : ""}`);
    }
    const takesValue = options[token.name].type === "string";
    if (takesValue !== (token.value !== undefined))
      throw misuse(`${token.rawName} ${takesValue ? "needs a" : "takes no"} value`);
    flags.set(token.name, token.value ?? "");
  }
  const maxFiles = { none: 0, one: 1, many: Infinity }[command.files];
  if (files.length === 0 && maxFiles > 0 && !flags.has("help"))
    throw misuse(`a ${usage.startsWith("FOLDER") ? "folder" : "file"} is needed`);
  if (files.length > maxFiles) throw misuse(`unexpected argument ${JSON.stringify(files[maxFiles])}`);
  return { files, flags };
}

export function wholeNumber({ flags }: Arguments, flag: string): number | undefined {
  const text = flags.get(flag);
  if (text === undefined) return undefined;
  if (/^\d+(e\d+)?$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new Refusal(`--${flag} needs a whole number of 0 or more, but got ${JSON.stringify(text)}`);
}

export function givenSeed({ flags }: Arguments): number | undefined {
  const text = flags.get("seed");
  if (text === undefined) return undefined;
  if (flags.has("replay")) throw new Refusal("--seed cannot go with --replay: a recording has its own seed");
  const seed = parseSeed(text);
  if (seed === null) throw new Refusal(`--seed needs a whole number, but got ${JSON.stringify(text)}`);
  return seed;
}
