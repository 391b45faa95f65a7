import { afterAll, beforeAll, describe, expect, test } from "bun:test";
import { Bitmaps } from "../../src/host/paint/smooth/bitmaps.ts";
import { Painter } from "../../src/host/paint/painter.ts";
import { Surface } from "../../src/host/surface.ts";
import { Drawing } from "../../src/runtime/drawing.ts";

const PAINTING = new Set([
  "fill",
  "fillRect",
  "fillText",
  "stroke",
  "strokeRect",
  "drawImage",
  "putImageData",
]);

/** A screen whose canvases note what they paint, and whose clock moves 4 ms each time one is settled, and `tick` each time it is read. */
function setUp(tick = 0) {
  const log: string[] = [];
  /** The canvas's transform at each circle. */
  const placings: string[] = [];
  let time = 0;
  const surface = (name: string) => {
    let transform = "";
    const call =
      (method: string) =>
      (...args: number[]) => {
        if (method === "getImageData") time += 4;
        if (method === "setTransform") transform = args.join(" ");
        if (method === "arc") placings.push(transform);
        if (PAINTING.has(method)) log.push(`${name} ${method}`);
        return { width: 60, height: 25_000, data: new Uint8ClampedArray(4) };
      };
    const context = new Proxy({}, { get: (_, method) => call(String(method)) });
    return new Surface({ getContext: () => context }, () => ({ width: 640, height: 480, density: 2 }));
  };
  const screen = { shown: surface("shown"), hidden: surface("hidden") };
  screen.shown.blank({ width: 640, height: 480 });
  const painter = new Painter(screen, () => (time += tick), new Bitmaps(() => ({ close() {} })));

  /** Paints to the end, and gives for each turn how often each call was made. */
  function turns(source: "frame" | "top-level", draw: (drawing: Drawing) => void) {
    const drawing = new Drawing();
    draw(drawing);
    const counts: Record<string, number>[] = [];
    for (let done = false; !done;) {
      log.length = 0;
      done = painter.paint(drawing, source);
      const count: Record<string, number> = {};
      for (const entry of log) count[entry] = (count[entry] ?? 0) + 1;
      counts.push(count);
    }
    return counts;
  }
  return { screen, painter, turns, placings };
}

const total = (turns: Record<string, number>[], call: string) =>
  turns.reduce((sum, turn) => sum + (turn[call] ?? 0), 0);

const repeat = (count: number, command: (drawing: Drawing, index: number) => void) => (drawing: Drawing) => {
  for (let index = 0; index < count; index++) command(drawing, index);
};

const TILE = { rows: Array(16).fill("a".repeat(16)), width: 16, colours: new Map() };
const mapOf = (character: string, size: number) => ({
  size,
  reach: size,
  legend: new Map([["#", [{ sprite: TILE, top: 0, scale: size / 16 }]]]),
  cells: { columns: 2000, rows: 2000, charAt: () => character },
});
const circles = repeat(100_000, (drawing) => drawing.circle(50, 50, 10));
const zigzag = Array.from({ length: 2000 }, (_, index) => [index / 4, (index % 2) * 480]).flat();

test("10,000 small rectangles, each of its own colour, go straight to the screen in one turn", () => {
  const rectangles = repeat(10_000, (drawing, index) => {
    drawing.fill(index % 256, 0, 0, 1);
    drawing.rect(0, 0, 8, 8);
  });
  expect(setUp().turns("frame", rectangles)).toEqual([{ "shown fillRect": 10_000 }]);
});

test("2,000 sprites of 16×16 go straight to the screen in one turn", () => {
  const sprites = repeat(2000, (drawing, index) => drawing.sprite(TILE, index % 600, 0, 1));
  expect(setUp().turns("frame", sprites)).toEqual([{ "shown drawImage": 2000 }]);
});

test("a large map paints only the tiles in the clip, in one turn", () => {
  const turns = setUp().turns("frame", (drawing) => {
    drawing.clip(0, 0, 160, 80);
    drawing.tiles(mapOf("#", 16), -8000, -8000);
  });
  expect(turns).toEqual([{ "shown drawImage": 50 }]);
});

test("a transform and its saved copies last from one top-level drawing to the next, and not into a frame", () => {
  const { turns, placings } = setUp();
  turns("top-level", (drawing) => {
    drawing.translate(10, 20);
    drawing.save();
    drawing.scale(3, 3);
  });
  turns("top-level", (drawing) => {
    drawing.size(320, 240, "smooth");
    drawing.circle(0, 0, 1);
    drawing.clear(0, 0, 0, 1);
    drawing.restore();
    drawing.circle(0, 0, 1);
    drawing.save();
  });
  turns("frame", (drawing) => {
    drawing.reset();
    drawing.restore();
    drawing.circle(0, 0, 1);
  });
  const [none, moved, scaled] = ["4 0 0 4 0 0", "4 0 0 4 40 80", "12 0 0 12 40 80"];
  expect(placings).toEqual([scaled, moved, none]);
});

test("a heavy frame keeps its transform in every turn", () => {
  const { turns, placings } = setUp();
  turns("frame", (drawing) => {
    drawing.translate(5, 0);
    for (let count = 0; count < 100_000; count++) drawing.circle(0, 0, 10);
  });
  expect(new Set(placings)).toEqual(new Set(["2 0 0 2 10 0"]));
});

test("a heavy frame starts from the last picture, and reaches the screen only when whole", () => {
  const turns = setUp().turns("frame", circles);
  expect(turns[0]["hidden drawImage"]).toBe(1);
  expect([total(turns, "hidden fill"), total(turns, "shown fill")]).toEqual([100_000, 0]);
  expect(turns.findIndex((turn) => turn["shown drawImage"])).toBe(turns.length - 1);
  expect(Math.max(...turns.map((turn) => turn["hidden fill"]))).toBeLessThan(3000);
});

test("top-level drawing shows as it goes", () => {
  const turns = setUp().turns("top-level", circles);
  expect(turns.length).toBeGreaterThan(30);
  expect(total(turns, "shown fill")).toBe(100_000);
});

test("the screen takes a frame's new size together with its picture", () => {
  const { screen, turns } = setUp();
  const painted = turns("frame", (drawing) => drawing.size(100, 50));
  expect(painted).toEqual([{ "hidden drawImage": 1, "hidden fillRect": 1, "shown drawImage": 1 }]);
  expect([screen.shown.width, screen.shown.height]).toEqual([100, 50]);
});

test.each<[string, (drawing: Drawing) => void]>([
  [
    "clears of the largest canvas",
    (drawing) => {
      drawing.size(4096, 4096);
      for (let count = 0; count < 200; count++) drawing.clear(0, 0, 0, 0.5);
    },
  ],
  ["large rectangles turned inside out", repeat(500, (drawing) => drawing.rect(640, 480, -640, -480))],
  ["lines whose length overflows", repeat(500, (drawing) => drawing.line(-1e308, 0, 1e308, 0, 1e308))],
  ["one text of many lines", (drawing) => drawing.text(`${"a".repeat(1000)}\n`.repeat(100), 0, 0, 1)],
  [
    "a tangled polygon after a negative stroke",
    (drawing) => {
      drawing.stroke(-1e6);
      drawing.polygon(zigzag);
    },
  ],
  [
    "small rectangles under a large scale",
    (drawing) => {
      drawing.scale(1000, 1000);
      for (let count = 0; count < 500; count++) drawing.rect(0, 0, 1, 1);
    },
  ],
  [
    "small turned circles under a scale that was restored",
    (drawing) => {
      drawing.scale(1000, 1000);
      drawing.rotate(1);
      drawing.save();
      drawing.scale(0.001, 0.001);
      drawing.restore();
      for (let count = 0; count < 500; count++) drawing.circle(0, 0, 1);
    },
  ],
  ["sprites that fill the canvas", repeat(200, (drawing) => drawing.sprite(TILE, 0, 0, 40))],
  ["sprites that are all new", repeat(2000, (drawing) => drawing.sprite({ ...TILE }, 0, 0, 1))],
  ["faint clears", repeat(20, (drawing) => drawing.clear(0, 0, 0, 0.1))],
  ["one tangled path", (drawing) => drawing.path(zigzag, 2)],
  ["wide curves", repeat(500, (drawing) => drawing.curve([0, 0, 640, 0, 0, 480, 640, 480], 300))],
  ["large ellipses", repeat(500, (drawing) => drawing.ellipse(320, 240, 300, 200))],
  ["large slices", repeat(500, (drawing) => drawing.arc(320, 240, 300, 0, 6))],
  ["large rounded rectangles", repeat(500, (drawing) => drawing.roundRect(0, 0, 640, 480, 9))],
  [
    "blocks of pixels",
    repeat(50, (drawing) => drawing.pixels({ width: 640, height: 480, pixels: [] }, 0, 0)),
  ],
  ["one map of tiny tiles", (drawing) => drawing.tiles(mapOf("#", 2), 0, 0)],
  ["one map of tiny empty cells", (drawing) => drawing.tiles(mapOf(".", 0.3), 0, 0)],
  [
    "slanted clips",
    repeat(500, (drawing) => {
      drawing.rotate(0.001);
      drawing.clip(0, 0, 600, 400);
    }),
  ],
  [
    "a few large rectangles that multiply",
    (drawing) => {
      drawing.blend("multiply");
      for (let count = 0; count < 20; count++) drawing.rect(0, 0, 640, 480);
    },
  ],
  ["one tangled polygon", (drawing) => drawing.polygon(zigzag)],
  [
    "one tangled outline",
    (drawing) => {
      drawing.stroke(2);
      drawing.polygon(zigzag);
    },
  ],
])("%s: several turns, and what follows is painted last", (_, draw) => {
  const turns = setUp().turns("frame", (drawing) => {
    draw(drawing);
    drawing.reset();
    drawing.stroke(1);
    drawing.rect(0, 0, 0, 1);
  });
  expect(turns.length).toBeGreaterThan(2);
  const calls = turns.flatMap((turn) => Object.keys(turn));
  expect(calls.slice(-2)).toEqual(["hidden strokeRect", "shown drawImage"]);
});

test("a circle, line or text of negative size paints nothing", () => {
  const turns = setUp().turns("frame", (drawing) => {
    drawing.circle(5, 5, -1);
    drawing.line(0, 0, 5, 5, -1);
    drawing.text("a", 0, 0, -1);
  });
  expect(turns).toEqual([{}]);
});

test("a drawing that was given up half-way makes room for the next", () => {
  const { painter, turns } = setUp();
  const abandoned = new Drawing();
  for (let index = 0; index < 100_000; index++) abandoned.circle(9, 9, 9);
  expect(painter.paint(abandoned, "frame")).toBe(false);
  expect(turns("top-level", (drawing) => drawing.rect(0, 0, 1, 1))).toEqual([{ "shown fillRect": 1 }]);
});

describe("in pixel mode", () => {
  const { ImageData } = globalThis;
  beforeAll(() => void (globalThis.ImageData = class {}));
  afterAll(() => void (globalThis.ImageData = ImageData));

  const heavy = (drawing) => {
    drawing.size(200, 200, "pixel");
    repeat(1000, () => drawing.circle(100, 100, 100))(drawing);
  };

  test("a heavy frame takes several turns, and reaches the screen only when whole", () => {
    const turns = setUp(1).turns("frame", heavy);
    expect(turns.length).toBeGreaterThan(3);
    expect(turns.at(-1)).toEqual({ "shown putImageData": 1 });
    expect(total(turns, "shown putImageData")).toBe(1);
  });

  test("top-level drawing shows as it goes", () => {
    const turns = setUp(1).turns("top-level", heavy);
    expect(turns.length).toBeGreaterThan(3);
    expect(total(turns, "shown putImageData")).toBe(turns.length);
  });

  test("the pen's state lasts through changes of mode, and a smooth canvas gets its sharpness back", () => {
    const { screen, turns, placings } = setUp();
    turns("top-level", (drawing) => {
      drawing.translate(1, 0);
      drawing.size(640, 480, "pixel");
      drawing.translate(0, 3);
    });
    expect(screen.shown).toMatchObject({ mode: "pixel", scale: 1 });
    turns("frame", (drawing) => {
      drawing.size(640, 480, "smooth");
      drawing.circle(0, 0, 1);
    });
    expect(screen.shown).toMatchObject({ mode: "smooth", scale: 2 });
    expect(placings).toEqual(["2 0 0 2 2 6"]);
  });
});
