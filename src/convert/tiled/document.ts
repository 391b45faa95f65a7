// Reads one of Tiled's files: a map, a tileset or a template. XML is first given the shape of Tiled's JSON, so the rest of
// the folder knows one format. Tests: tests/convert/tiled.test.ts

import { parseJson } from "../../text/lenient.ts";
import { quote } from "../../text/literals.ts";
import { shorten } from "../../text/words.ts";
import { type FileFinder, type InputFile, textOf } from "../files.ts";
import { refuse, within } from "../unconvertible.ts";
import { readTiledXml } from "./xml.ts";

export type Json = Readonly<Record<string, unknown>>;

export function isJsonObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An object of a Tiled file, whose fields are checked as they are read. XML's numbers arrive as strings. */
export class Fields {
  constructor(readonly json: Json) {}

  has(key: string): boolean {
    return (this.json[key] ?? "") !== "";
  }

  text(key: string): string {
    const value = this.json[key] ?? "";
    return typeof value === "string" ? value : this.wrong(key, "text");
  }

  /** Without a fallback, the field must be there. */
  number(key: string, fallback?: number): number {
    const value = this.has(key) ? this.json[key] : fallback;
    const number = typeof value === "string" ? Number(value) : value;
    return typeof number === "number" && Number.isFinite(number) ? number : this.wrong(key, "a number");
  }

  whole(key: string, least: number, fallback?: number): number {
    const number = this.number(key, fallback);
    return Number.isSafeInteger(number) && number >= least
      ? number
      : this.wrong(key, `a whole number of ${least} or more`);
  }

  flag(key: string, fallback: boolean): boolean {
    return this.has(key) ? [true, 1, "1", "true"].some((yes) => yes === this.json[key]) : fallback;
  }

  child(key: string): Fields {
    const value = this.json[key] ?? {};
    return isJsonObject(value) ? new Fields(value) : this.wrong(key, "an object");
  }

  children(key: string): Fields[] {
    const value = this.json[key] ?? [];
    if (!Array.isArray(value) || !value.every(isJsonObject)) return this.wrong(key, "a list of objects");
    return value.map((item) => new Fields(item));
  }

  private wrong(key: string, expected: string): never {
    const value = this.json[key];
    const shown =
      typeof value === "string"
        ? quote(shorten(value, 30))
        : typeof value === "number"
          ? value
          : "something else";
    refuse(`"${key}" should be ${expected}, but is ${this.has(key) ? shown : "missing"}`);
  }
}

export function readDocument(file: InputFile): Fields {
  const text = textOf(file).trim();
  if (text === "") refuse("it is empty");
  return new Fields(text.startsWith("<") ? readTiledXml(text) : readJson(text));
}

/** Reads a tileset or a template that `from` names. */
export function readLinked(
  kind: string,
  written: string,
  from: InputFile,
  find: FileFinder,
): { file: InputFile; fields: Fields } {
  const file = find(written, from) ?? refuseAsMissing(kind, written);
  return { file, fields: within(`its ${kind} ${written}`, () => readDocument(file)) };
}

export function refuseAsMissing(kind: string, written: string): never {
  refuse(`its ${kind} ${shorten(written, 200)} is missing. Import it together with the map`);
}

function readJson(text: string): Json {
  const value = parseJson(text);
  if (value === undefined) refuse("it is damaged: it is neither XML nor valid JSON");
  return isJsonObject(value) ? value : refuse("it is not a file of Tiled's");
}
