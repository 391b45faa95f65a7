// Tile maps agree with slow, plain versions that look at every cell.

import { expect } from "bun:test";
import fc from "fast-check";
import { quote } from "../../src/text/literals.ts";
import { outputOf } from "../support/samples.ts";
import { law } from "./law.ts";

const char = fc.constantFrom(".", ".", ".", ".", "#", "🧱", "-");
const ragged = fc.array(fc.array(char, { maxLength: 7, size: "max" }), { maxLength: 7, size: "max" });
const SOLID = "#🧱";

const cellsOf = (rows) => `(list ${rows.map((row) => quote(row.join(""))).join(" ")})`;
const mapOf = (size, rows) => `(tiles/new ${size} (rec/new) ${cellsOf(rows)})`;
const recordOf = (fields) => `(json/read ${quote(JSON.stringify(fields))})`;
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function pad(rows) {
  const columns = Math.max(0, ...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length: columns }, (_, column) => row[column] ?? " "));
}

function everyCell(size, rows) {
  return pad(rows).flatMap((chars, row) =>
    chars.map((text, column) => ({
      char: text,
      column,
      row,
      x: column * size,
      y: row * size,
      width: size,
      height: size,
    })),
  );
}

/** The value of each form, by way of JSON. */
function valuesOf(setup, forms) {
  const prints = forms.map((form) => `(print (json/write ${form}))`);
  return outputOf(`${setup}\n${prints.join("\n")}`, { burst: 7 }).map((line) => JSON.parse(line));
}

law(
  "every version of a map keeps its cells, whether it began in `tiles/new` or by hand",
  60,
  fc.tuple(ragged, fc.boolean(), fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), char))),
  ([rows, isByHand, edits]) => {
    const models = [pad(rows)];
    const lets = [
      isByHand ? `(rec/new "size" 8 "legend" (rec/new) "cells" ${cellsOf(rows)})` : mapOf(8, rows),
    ];
    for (const [version, across, down, text] of models[0][0]?.length ? edits : []) {
      const [from, column, row] = [version % models.length, across % models[0][0].length, down % rows.length];
      models.push(models[from].with(row, models[from][row].with(column, text)));
      lets.push(`(tiles/set m${from} ${column} ${row} "${text}")`);
    }
    const setup = lets.map((form, index) => `(let m${index} ${form})`).join(" ");
    const forms = lets.map((_, index) => `(list (tiles/find m${index} ".#🧱- ") m${index}.cells)`);
    for (const [index, [cells, texts]] of valuesOf(setup, forms).entries()) {
      expect(cells).toEqual(everyCell(8, models[index]));
      expect(texts.map((text) => text.trimEnd())).toEqual(models[index].map((row) => row.join("").trimEnd()));
    }
  },
);

/** Quarters add up without rounding, so the plain version can creep a quarter at a time. */
const quarters = (min, max) => fc.integer({ min: 4 * min, max: 4 * max }).map((count) => count / 4);
const boxes = (number) =>
  fc.record({ x: number(-4, 16), y: number(-4, 16), width: number(0.5, 5), height: number(0.5, 5) });
const moves = (number) =>
  fc.array(fc.tuple(boxes(number), number(-20, 20), number(-20, 20)), { minLength: 30, maxLength: 30 });

function creep(cells, start, dx, dy) {
  const obstacles = cells.filter((cell) => !overlap(cell, start));
  const stops = (cell, isFall) =>
    SOLID.includes(cell.char) || (cell.char === "-" && isFall && start.y + start.height <= cell.y);
  let box = start;
  for (const [axis, distance] of Object.entries({ x: dx, y: dy })) {
    const near = obstacles.filter((cell) => stops(cell, axis === "y" && distance > 0));
    box = { ...box, [`hit-${axis}`]: 0 };
    while (box[axis] !== start[axis] + distance && box[`hit-${axis}`] === 0) {
      const next = { ...box, [axis]: box[axis] + Math.sign(distance) / 4 };
      box = near.some((cell) => overlap(cell, next))
        ? { ...box, [`hit-${axis}`]: Math.sign(distance) }
        : next;
    }
  }
  return box;
}

law(
  "`tiles/move` ends where creeping does, and `tiles/touching` finds every overlap",
  60,
  fc.tuple(fc.constantFrom(1, 2, 2.5), ragged, moves(quarters)),
  ([size, rows, tries]) => {
    const cells = everyCell(size, rows);
    const forms = tries.map(
      ([box, dx, dy]) =>
        `(list (tiles/move m "${SOLID}" ${recordOf(box)} ${dx} ${dy} "one-way" "-") (tiles/touching m ${recordOf(box)}))`,
    );
    expect(valuesOf(`(let m ${mapOf(size, rows)})`, forms)).toEqual(
      tries.map(([box, dx, dy]) => [creep(cells, box, dx, dy), cells.filter((cell) => overlap(cell, box))]),
    );
  },
);

const ROOM = ["########", ...Array.from({ length: 6 }, () => "#......#"), "########"].map((row) =>
  row.split(""),
);
const awkward = fc.integer({ min: 1, max: 2999 }).map((count) => count / 1000);

law(
  "a box of any size stays in a closed room, and slides along each wall that it is flush with",
  100,
  fc.tuple(fc.constantFrom(0.7, 1.1, 3.3, 8, 1 / 3), awkward, awkward, fc.constantFrom(1, 1e-20)),
  ([size, across, down, scale]) => {
    const box = { x: 2 * size, y: 2 * size, width: across * size * scale, height: down * size };
    const [right, bottom] = [7 * size - box.width, 7 * size - box.height];
    const tour = [
      [1e9, 0, right, box.y],
      [0.01, 1e9, right, bottom],
      [0.01, 0.01, right, bottom],
      [-1e9, 0.01, size, bottom],
      [-0.01, -1e9, size, size],
      [1e9, -0.01, right, size],
    ];
    const setup = `(let m ${mapOf(size, ROOM)}) (let box (ref/new ${recordOf(box)}))`;
    const forms = tour.map(
      ([dx, dy]) =>
        `(list (ref/update box (fn (b) (tiles/move m "#" b ${dx} ${dy}))) (tiles/touching m (ref/get box) "#"))`,
    );
    expect(valuesOf(setup, forms)).toMatchObject(
      tour.map(([dx, dy, x, y]) => [
        { x: expect.closeTo(x, 9), y: expect.closeTo(y, 9), "hit-x": Math.sign(dx), "hit-y": Math.sign(dy) },
        [],
      ]),
    );
  },
);

/** Relaxes every cell's best route until none improves. A route is spelt in steps, 0 to 3 for right, down, left and up. */
function plainPath(cells, from, to) {
  const best = new Map([[from, { steps: "", route: [] }]]);
  for (let round = 0; round < cells.length; round++) {
    for (const [cell, { steps, route }] of best) {
      for (const next of cells.filter((other) => !SOLID.includes(other.char))) {
        const step = ["1,0", "0,1", "-1,0", "0,-1"].indexOf(
          `${next.column - cell.column},${next.row - cell.row}`,
        );
        const [mine, known] = [steps + step, best.get(next)?.steps];
        const isBetter =
          known === undefined || mine.length < known.length || (mine.length === known.length && mine < known);
        if (step >= 0 && isBetter) best.set(next, { steps: mine, route: [...route, next] });
      }
    }
  }
  return SOLID.includes(to.char) ? null : (best.get(to)?.route ?? null);
}

law(
  "`tiles/path` takes a shortest route, and of equal ones the first in the order right, down, left, up",
  40,
  fc.tuple(ragged, fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 5, maxLength: 5 })),
  ([rows, picks]) => {
    const cells = everyCell(8, rows);
    fc.pre(cells.length > 0);
    const ends = picks.map((pair) => pair.map((pick) => cells[pick % cells.length]));
    const forms = ends.map(
      ([from, { x, y }]) => `(tiles/path m "${SOLID}" ${recordOf(from)} ${recordOf({ x, y })})`,
    );
    expect(valuesOf(`(let m ${mapOf(8, rows)})`, forms)).toEqual(
      ends.map(([from, to]) => plainPath(cells, from, to)),
    );
  },
);
