// Writes the custom properties of Tiled's objects as Twig values.
// Tests: tests/convert/tiled.test.ts

import { quote } from "../../text/literals.ts";
import { refuse } from "../unconvertible.ts";
import { Fields, isJsonObject } from "./document.ts";

const MAX_DEPTH = 32;

/** The Twig for each property, by its name. */
export type Properties = ReadonlyMap<string, string>;

/** Before Tiled 1.2, JSON kept the properties in an object, by name. */
export function propertiesOf(owner: Fields): Properties {
  const { properties } = owner.json;
  return byName(isJsonObject(properties) ? untyped(properties) : owner.children("properties"), 0);
}

export function recordText(fields: Iterable<readonly [key: string, value: string]>): string {
  return `(${["rec/new", ...Array.from(fields, ([key, value]) => `${quote(key)} ${value}`)].join(" ")})`;
}

export function listText(items: readonly string[]): string {
  return `(${["list", ...items].join(" ")})`;
}

function byName(properties: readonly Fields[], depth: number): Properties {
  return new Map(properties.map((property) => [property.text("name"), valueText(property, depth)]));
}

function untyped(values: object): Fields[] {
  return Object.entries(values).map(([name, value]) => new Fields({ name, value }));
}

function valueText(property: Fields, depth: number): string {
  if (depth > MAX_DEPTH) refuse("a property is nested too deeply");
  const { type, value, members } = property.json;
  if (members) return recordText(byName(property.children("members"), depth + 1));
  if (isJsonObject(value)) return recordText(byName(untyped(value), depth + 1));
  if (Array.isArray(value))
    return listText(property.children("value").map((item) => valueText(item, depth + 1)));
  if (type === "bool" || typeof value === "boolean") return String(property.flag("value", false));
  if (type === "int" || type === "float" || type === "object" || typeof value === "number")
    return String(property.number("value", 0));
  const text = property.text("value");
  if (type !== "color") return quote(text);
  // Tiled puts a colour's alpha first, and Twig puts it last.
  return text === ""
    ? "nil"
    : quote(
        text.replace(
          /^#(..)(.{6})$/,
          (_, alpha: string, rgb: string) => `#${rgb}${/ff/i.test(alpha) ? "" : alpha}`,
        ),
      );
}
