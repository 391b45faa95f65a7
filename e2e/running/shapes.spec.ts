// The real pixels of a smooth canvas: shapes, alpha, blend modes, clips, blocks of pixels, maps, seams and fades.

import { expect, type Studio, test } from "../studio.ts";

const LETTERS = { "0,0,0": ".", "255,0,0": "r", "0,0,255": "b", "255,255,0": "y", "255,255,255": "w" };

async function draw(studio: Studio, source: string) {
  await studio.runSource(source);
  await studio.expectState("done");
}

/** The colours at the points "x,y x,y…", as letters where they have one. */
async function coloursAt(studio: Studio, points: string) {
  const seen = [];
  for (const point of points.split(" "))
    seen.push(String(await studio.pixel(...point.split(",").map(Number))));
  return seen.map((colour) => LETTERS[colour] ?? colour).join(" ");
}

/** Every colour on the canvas. */
function allColours(studio: Studio) {
  return studio.canvas.evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return [...new Set(new Uint32Array(data.buffer))]
      .map((pixel) => [0, 8, 16].map((shift) => (pixel >> shift) & 255).join())
      .toSorted();
  });
}

test("ellipses, triangles, rounded corners and arcs are filled or outlined @main", async ({ studio }) => {
  await draw(
    studio,
    `(gfx/ellipse 60 40 50 20) (gfx/triangle 200 10 240 90 160 90) (gfx/rect 300 10 100 80 30)
     (gfx/arc 100 200 50 (* 1.5 math/pi) 0)
     (gfx/stroke 6) (gfx/arc 300 200 50 0 (/ math/pi 2)) (gfx/rect 400 150 100 80 30) (gfx/rect 20 300 60 60)`,
  );
  expect(await coloursAt(studio, "105,40 60,65 200,20 170,20 303,13 303,50")).toBe("w . w . . w");
  expect(await coloursAt(studio, "110,190 90,190 110,210")).toBe("w . .");
  expect(await coloursAt(studio, "335,235 325,225 320,200 400,190 400,150 450,190")).toBe("w . . w . .");
  expect(await coloursAt(studio, "16,330 17,297 22,330 23,330")).toBe(". w w .");
});

test("a path stays open, however many points it has, and a curve bends", async ({ studio }) => {
  await draw(
    studio,
    `(gfx/path (list (list 10 10) (list 110 10) (list 110 110)) 6) (gfx/curve 200 100 200 20 300 20 300 100 6)
     (gfx/path (list/map (list/range 20000) (fn (i) (list (+ 10 (/ (math/min i 10000) 100)) (+ 200 (/ (math/max 0 (- i 10000)) 100))))) 6)`,
  );
  expect(await coloursAt(studio, "60,10 110,60 60,60 250,40 250,20 250,100")).toBe("w w . w . .");
  expect(await coloursAt(studio, "60,200 110,250 60,250")).toBe("w w .");
});

test("alpha and blend modes apply to shapes and pictures, and are saved @main", async ({ studio }) => {
  await draw(
    studio,
    `(let dot (sprite/new (rec/new "#" "lime") (list "#")))
     (gfx/alpha 0) (gfx/blend "multiply") (gfx/clip 0 0 600 480) (gfx/clear "red")
     (gfx/alpha 1) (gfx/fill "blue") (gfx/rect 0 0 20 20)
     (gfx/save) (gfx/clip 0 0 300 300) (gfx/blend "add") (sprite/draw dot 20 0 "scale" 20)
     (gfx/alpha 0.1) (gfx/alpha 0.4) (gfx/pixels 40 0 20 20 (fn (_ _) "lime"))
     (gfx/fill "lime" 0.5) (gfx/circle 70 10 8) (gfx/restore)
     (gfx/rect 400 0 20 20)`,
  );
  expect(await coloursAt(studio, "620,10 10,10 30,10 50,10 70,10 410,10")).toBe("r . y 255,102,0 255,51,0 .");
});

test("a clip follows the transform, narrows the last, and lasts through a heavy drawing @main", async ({
  studio,
}) => {
  await draw(
    studio,
    `(let flood (fn (colour) (gfx/fill colour) (gfx/rect -999 -999 1999 1999)))
     (gfx/save) (gfx/translate 100 100) (gfx/clip 0 0 100 100) (gfx/clip 50 -50 100 100) (flood "red") (gfx/restore)
     (gfx/save) (gfx/clip 0 0 0 9) (flood "white") (gfx/restore)
     (gfx/translate 400 200) (gfx/rotate (/ math/pi 4)) (gfx/clip -50 -50 100 100)
     (times 20000 (fn (_) (gfx/circle 0 0 5))) (flood "blue")`,
  );
  expect(await coloursAt(studio, "175,125 125,125 175,175 175,75 225,125")).toBe("r . . . .");
  expect(await coloursAt(studio, "465,200 445,245 400,135")).toBe("b . b");
});

test("each frame starts with no alpha, blend mode or clip", async ({ studio }) => {
  await studio.runSource(`(gfx/on-frame (fn (t)
    (gfx/clear "red") (gfx/fill "blue") (gfx/rect 100 100 20 20) (gfx/hud (> t 0))
    (gfx/alpha 0.5) (gfx/blend "add") (gfx/clip 0 0 9 9) (gfx/rect 0 0 1 1)))`);
  await expect(studio.hud).toHaveText("true");
  expect(await coloursAt(studio, "110,110")).toBe("b");
});

test("blocks, sprites and maps follow the transform, unsmoothed @main", async ({ studio }) => {
  await draw(
    studio,
    `(let art (sprite/new (rec/new "r" "red" "b" "blue") (list "rb" "r.")))
     (gfx/scale 20 20)
     (gfx/pixels 0 0 2 2 (fn (x y) (get (list "red" "blue" nil "white") (+ x y y))))
     (sprite/draw art 4 0 "flip-x" true "rotate" (/ math/pi 2))
     (tiles/draw (tiles/new 2 (rec/new "@" (list "white" art)) (list/repeat (str/repeat ".@" 500) 1000)) -996 4)`,
  );
  expect(await coloursAt(studio, "10,10 30,10 10,30 30,30")).toBe("r b . w");
  expect(await coloursAt(studio, "90,10 110,10 90,30 110,30")).toBe(". b r r");
  expect(await coloursAt(studio, "10,90 50,90 70,90 70,110")).toBe(". r b w");
  expect(await allColours(studio)).toEqual(["0,0,0", "0,0,255", "255,0,0", "255,255,255"]);
});

const SQUARE = '(sprite/new (rec/new "#" "red") (list/repeat "#####" 5))';

for (const [name, side, tile] of [
  ["rectangles 12.5 wide", 12.5, "(gfx/rect x y 12.5 12.5)"],
  ["rectangles 20 wide", 20, "(gfx/rect x y 20 20)"],
  ["quarter-turned sprites", 12.5, `(sprite/draw ${SQUARE} x y "scale" 2.5 "rotate" (* i (/ math/pi 2)))`],
  [
    "polygons",
    12.5,
    "(gfx/polygon (list (list x y) (list (+ x 12.5) y) (list (+ x 12.5) (+ y 12.5)) (list x (+ y 12.5))))",
  ],
  ["thick lines", 12.5, "(gfx/line x y (+ x 12.5) y 12.5)"],
  ["clips", 20, "(gfx/save) (gfx/clip x y 20 20) (gfx/circle x y 40) (gfx/restore)"],
]) {
  test(`a floor of ${name} has no seams`, async ({ studio }) => {
    await draw(
      studio,
      `(gfx/size 200 100) (gfx/translate -19.7 -19.5) (gfx/fill "red")
       (times 400 (fn (i) (let x (* ${side} (% i 20))) (let y (* ${side} (math/floor (/ i 20)))) ${tile}))`,
    );
    expect(await allColours(studio)).toEqual(["255,0,0"]);
  });
}

test("thin shapes do not vanish", async ({ studio }) => {
  await draw(
    studio,
    `(gfx/fill "red") (gfx/rect 10.1 0 0.05 50) (gfx/fill "blue") (gfx/line 0 60.2 50 60.2 0.05)
     (gfx/fill "white") (gfx/stroke 0.05) (gfx/rect 100.2 100.2 20 20)`,
  );
  expect(await allColours(studio)).toEqual(["0,0,0", "0,0,255", "255,0,0", "255,255,255"]);
});

for (const alpha of [0.02, 0.3, 0.5, 0.7]) {
  test(`repeated clears with an alpha of ${alpha} come within 3 of their colour @main`, async ({
    studio,
  }) => {
    await draw(studio, `(gfx/clear 255 160 190) (times 60 (fn (_) (gfx/clear 220 220 220 ${alpha})))`);
    const errors = (await studio.pixel(5, 5)).map((channel) => Math.abs(channel - 220));
    expect(Math.max(...errors)).toBeLessThanOrEqual(3);
  });
}

test("a picture stays crisp when the screen gets denser", async ({ studio, page }) => {
  const devtools = await page.context().newCDPSession(page);
  const setDensity = (deviceScaleFactor: number) =>
    devtools.send("Emulation.setDeviceMetricsOverride", {
      ...page.viewportSize(),
      deviceScaleFactor,
      mobile: false,
    });
  const width = () => studio.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.width);
  await setDensity(2);
  await draw(studio, '(gfx/sprite (list "r.r" ".r.") (rec/new "r" "red") 11 11 7)');
  const before = await width();
  await setDensity(3);
  await page.evaluate(() => (document.body.style.paddingRight = "1px"));
  await expect.poll(width).toBeGreaterThan(before);
  expect(await allColours(studio)).toEqual(["0,0,0", "255,0,0"]);
});
