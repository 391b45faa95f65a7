import { expect } from "bun:test";
import fc from "fast-check";
import { law } from "../../laws/law.ts";
import { channelsOf, paint } from "./paint.ts";
import { PlainPen } from "./plain-pen.ts";

const [WIDTH, HEIGHT] = [16, 12];

/** Mostly halves, which put many centres exactly on edges. */
const between = (min, max) =>
  fc.oneof(
    { weight: 3, arbitrary: fc.integer({ min: 2 * min, max: 2 * max }).map((n) => n / 2) },
    fc.integer({ min: Math.ceil(997 * min), max: 997 * max }).map((n) => n / 997),
  );
const place = between(-3, 15);
const extent = between(-10, 14);
const length = between(1, 9);
const width = between(0.5, 5);
const angle = fc.oneof(
  between(-7, 7),
  fc.integer({ min: -8, max: 8 }).map((n) => (n * Math.PI) / 4),
);
const share = fc.constantFrom(0, 0.25, 0.3, 0.5, 1);
const channel = fc.nat(255);
const pixel = fc.oneof(
  fc.integer(),
  fc.integer().map((n) => n | (255 << 24)),
  fc.constant(0),
);
const points = (minLength, maxLength) =>
  fc.array(fc.tuple(place, place), { minLength, maxLength }).map((all) => all.flat());
const command = (name, ...args) => fc.tuple(fc.constant(name), ...args);

const TRANSFORM = fc.oneof(
  command("translate", between(-2, 8), between(-2, 8)),
  command("rotate", angle),
  command("scale", fc.constantFrom(-1, 0.5, 1, 2, 3), fc.constantFrom(-1, 0.75, 1, 2)),
);
const STYLE = fc.oneof(
  command("fill", channel, channel, channel, share),
  command("alpha", share),
  command("blend", fc.constantFrom("normal", "add", "multiply")),
  command("clip", place, place, extent, extent),
  command("stroke", fc.oneof(fc.constant(0), width)),
  command("save"),
  command("restore"),
);
const SHAPES = {
  rect: [place, place, extent, extent],
  roundRect: [place, place, between(6, 12), between(6, 12), between(0.5, 3)],
  circle: [place, place, length],
  arc: [place, place, length, angle, fc.oneof(between(1, 6), fc.constantFrom(Math.PI / 2, Math.PI))],
  polygon: [points(0, 7)],
  line: [place, place, place, place, width],
  path: [points(0, 6), width],
  sprite: [
    fc.tuple(pixel, pixel).map(([a, b]) => ({
      rows: ["ab.", "b", "aab"],
      width: 3,
      colours: new Map([
        [97, a],
        [98, b],
      ]),
    })),
    place,
    place,
    fc.constantFrom(1, 1, 0.5, 1.5, 2, 3),
  ],
  pixels: [
    fc
      .array(pixel, { minLength: 12, maxLength: 12 })
      .map((all) => ({ width: 4, height: 3, pixels: Int32Array.from(all) })),
    place,
    place,
  ],
};
const CURVES = {
  ellipse: [place, place, length, length],
  // One that heads right all the way, and so has no cusp.
  curve: [
    points(4, 4).map((all) => all.map((value, at) => (at % 2 === 0 ? 2 * at + value / 8 : value))),
    width,
  ],
};

function expectAgreement(commands) {
  const play = (pen) => commands.forEach(([name, ...args]) => pen[name](...args));
  const plain = new PlainPen(WIDTH, HEIGHT);
  play(plain);
  const { pixels } = paint(WIDTH, HEIGHT, play);
  const differing = plain.image.flatMap((expected, index) =>
    plain.doubtful.has(index) || String(expected) === String(channelsOf(pixels[index]))
      ? []
      : [`${index % WIDTH},${Math.floor(index / WIDTH)}`],
  );
  expect(differing).toEqual([]);
}

// Translucent paint shows any pixel that one shape blends twice.
for (const [name, args] of Object.entries({ ...SHAPES, ...CURVES })) {
  law(
    `${name} covers the pixels that the plain rasteriser does, once each, under any transform`,
    name in CURVES ? 40 : 300,
    fc.tuple(
      fc.array(TRANSFORM, { maxLength: 3 }),
      command("stroke", fc.oneof(fc.constant(0), width)),
      command(name, ...args),
    ),
    ([transforms, stroke, shape]) =>
      expectAgreement([["fill", 255, 255, 255, 0.5], ...transforms, stroke, shape]),
  );
}

const SHAPE = fc.oneof(...Object.entries(SHAPES).map(([name, args]) => command(name, ...args)));
law(
  "any run of commands, with alpha, blending, clips and saved states, gives the plain rasteriser's picture",
  300,
  fc.array(fc.oneof(TRANSFORM, STYLE, STYLE, SHAPE, SHAPE), { minLength: 4, maxLength: 20 }),
  (commands) => expectAgreement([["fill", 90, 140, 200, 1], ["rect", 0, 0, 8, HEIGHT], ...commands]),
);
