import { expect, test } from "bun:test";
import fc from "fast-check";
import { Transform } from "../../src/host/paint/transform.ts";
import { visibleTiles } from "../../src/host/paint/visible-tiles.ts";
import { law } from "../laws/law.ts";
import { randomTransform, tenths } from "./random-transform.ts";

const AREA = { left: 5, top: 10, right: 45, bottom: 40 };

function gridOf(row, rows, reach = 4) {
  const legend = new Map([..."#@"].map((char) => [char, [{ sprite: { rows: [char] }, top: 0, scale: 1 }]]));
  return { size: 4, reach, legend, cells: { columns: row.length, rows, charAt: (column) => row[column] } };
}

const placed = (...args) =>
  [...visibleTiles(...args)].flatMap((tile) => (tile ? `${tile.sprite.rows[0]} ${tile.x} ${tile.y}` : []));

law(
  "every tile that reaches the area is there, in reading order",
  300,
  fc.tuple(randomTransform, tenths(-40, 10), fc.constantFrom("#.#", "@.#"), fc.constantFrom(4, 9)),
  ([transform, origin, pattern, reach]) => {
    const row = [...pattern.repeat(7)];
    const needed = [];
    for (let at = 0; at < 21 * 21; at++) {
      const [character, x, y] = [row[at % 21], origin + (at % 21) * 4, origin + Math.floor(at / 21) * 4];
      const isSeen = [0.01, reach - 0.01].some((dx) =>
        [0.01, reach - 0.01].some((dy) => {
          const [across, down] = transform.mapPoints([x + dx, y + dy]);
          return across > AREA.left && across < AREA.right && down > AREA.top && down < AREA.bottom;
        }),
      );
      if (isSeen && character !== ".") needed.push(`${character} ${x} ${y}`);
    }
    const found = placed(gridOf(row.join(""), 21, reach), origin, origin, transform, AREA);
    expect(found.filter((tile) => needed.includes(tile))).toEqual(needed);
  },
);

test("a long, thin view that is turned visits a strip of the map, and not the box around it", () => {
  const strip = { left: 0, top: 0, right: 2000, bottom: 4 };
  const tiles = placed(
    gridOf("#".repeat(1000), 1000),
    -2000,
    -2000,
    Transform.NONE.rotated(Math.PI / 4),
    strip,
  );
  expect(tiles.length).toBeGreaterThan(500);
  expect(tiles.length).toBeLessThan(2000);
});
