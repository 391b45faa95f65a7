// Small Tiled maps, laid out as Tiled writes them. The sheet has 2×2 tiles, and each of its pixels has its own colour.

import { colourNumbered, grid, pngOf } from "./make-png.ts";

export const SHEET = grid(6, 4, (x, y) => colourNumbered(0x100000 * (y + 1) + x));
export const SHEET_PNG = pngOf(SHEET);
export const TILESET = `name="land" tilewidth="2" tileheight="2" tilecount="6" columns="3"><image source="land.png" width="6" height="4"/>`;

export function tmx(body, { attributes = {}, tilesets = `<tileset firstgid="1" ${TILESET}</tileset>` } = {}) {
  const all = {
    orientation: "orthogonal",
    width: 2,
    height: 1,
    tilewidth: 2,
    tileheight: 2,
    infinite: 0,
    ...attributes,
  };
  const written = Object.entries(all).map(([key, value]) => `${key}="${value}"`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n<map version="1.10" ${written.join(" ")}>\n${tilesets}\n${body}\n</map>\n`;
}

export function csvLayer(name, cells, attributes = "") {
  return `<layer name="${name}" ${attributes}><data encoding="csv">\n${cells.join(",")}\n</data></layer>`;
}

export function tmj(layers, more = {}) {
  const tilesets = [
    { firstgid: 1, name: "land", image: "land.png", tilewidth: 2, tileheight: 2, margin: 0, spacing: 0 },
  ];
  const sizes = { width: 2, height: 1, tilewidth: 2, tileheight: 2 };
  return JSON.stringify({
    ...sizes,
    type: "map",
    tiledversion: "1.10.2",
    orientation: "orthogonal",
    infinite: false,
    tilesets,
    layers,
    ...more,
  });
}

export const bytesOfCells = (cells) => Buffer.from(Uint32Array.from(cells).buffer);
