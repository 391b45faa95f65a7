// Gives Tiled's XML (.tmx, .tsx and .tx) the shape of its JSON. Attributes have the same names in both, and stay strings.
// Tests: tests/convert/tiled.test.ts

import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { refuse } from "../unconvertible.ts";

type Json = Record<string, unknown>;

const LAYER_TYPES = new Map([
  ["layer", "tilelayer"],
  ["objectgroup", "objectgroup"],
  ["imagelayer", "imagelayer"],
  ["group", "group"],
]);

/** One cell of a layer that is stored as XML. As elements, the cells of a large layer take the parser seconds. */
const PLAIN_CELL = /<tile(?: gid="(\d+)")? ?\/>/g;

export function readTiledXml(text: string): Json {
  try {
    const { root } = parseXml(text.replace(PLAIN_CELL, (_, gid = "0") => `${gid},`));
    return root ? { ...jsonOf(root), type: root.name } : {};
  } catch (error) {
    if (error instanceof XmlError) refuse(`it is damaged: its XML is not valid at line ${error.line}`);
    // Both the parser and `jsonOf` recurse. Firefox's error for a full stack is an InternalError.
    if (error instanceof Error && /^(Range|Internal)Error$/.test(error.name))
      refuse("it is nested too deeply");
    throw error;
  }
}

function jsonOf(element: XmlElement): Json {
  const json: Json = { ...element.attributes };
  const lists: Record<string, Json[]> = {};
  const append = (key: string, item: Json): unknown => (lists[key] ??= []).push(item);
  for (const child of elementsIn(element)) {
    const { name, attributes } = child;
    if (LAYER_TYPES.has(name) && element.name !== "tile")
      append("layers", { ...jsonOf(child), type: LAYER_TYPES.get(name) });
    else if (name === "tileset" || name === "tile" || name === "object") {
      if (element.name === "template") json[name] = jsonOf(child);
      else append(`${name}s`, jsonOf(child));
    } else if (name === "data") Object.assign(json, { encoding: "csv" }, attributes, { data: dataOf(child) });
    else if (name === "image") Object.assign(json, imageOf(child));
    else if (name === "properties") json.properties = elementsIn(child).map(propertyOf);
    else if (name === "polygon" || name === "polyline") json[name] = pointsOf(attributes.points ?? "");
    else if (name === "text") json.text = { text: child.text };
    else json[name] = { ...attributes };
  }
  return { ...json, ...lists };
}

function elementsIn({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

function dataOf({ children }: XmlElement): string {
  const cellOf = (child: unknown): string =>
    child instanceof XmlElement ? `${child.attributes.gid ?? 0},` : "";
  return children.map((child) => (child instanceof XmlText ? child.text : cellOf(child))).join("");
}

function imageOf({ attributes: { source, trans }, text }: XmlElement): Json {
  return { image: source ?? `data:image/png;base64,${text}`, transparentcolor: trans };
}

/** A value of several lines is the element's text. A class holds more properties, and a list holds items. */
function propertyOf(property: XmlElement): Json {
  const { name, type, value = property.text } = property.attributes;
  const inner = elementsIn(property);
  if (type === "class") return { name, type, members: inner.flatMap(elementsIn).map(propertyOf) };
  return { name, type, value: type === "list" ? inner.map(propertyOf) : value };
}

function pointsOf(points: string): Json[] {
  return (points.match(/\S+/g) ?? []).map((point) => {
    const [x, y] = point.split(",");
    return { x, y };
  });
}
