// `math/noise`: value noise. Each whole point gets a number from a hash, and the points between blend their neighbours'.
// It uses only arithmetic that every engine rounds alike. Replays rely on its results, so they must never change.
// Tests: tests/runtime/random.test.ts

/** From 0 to 1. It repeats every 2^32 along each axis. */
export function noise(seed: number, x: number, y: number, z: number): number {
  const key = scramble(seed, 0);
  const near = Math.floor(z);
  const first = onPlane(scramble(key, near), x, y);
  return z === near ? first : blend(first, onPlane(scramble(key, near + 1), x, y), z - near);
}

function onPlane(key: number, x: number, y: number): number {
  const top = Math.floor(y);
  return blend(onLine(scramble(key, top), x), onLine(scramble(key, top + 1), x), y - top);
}

function onLine(key: number, x: number): number {
  const left = Math.floor(x);
  return blend(scramble(key, left) >>> 0, scramble(key, left + 1) >>> 0, x - left) / 2 ** 32;
}

/** Goes from `a` to `b` as `t` goes from 0 to 1, and is flat at both ends, so that no crease shows at a whole point. */
function blend(a: number, b: number, t: number): number {
  return a + (b - a) * (t * t * (3 - 2 * t));
}

/** Mixes the low 32 bits of a coordinate into a key, with the last step of MurmurHash3. */
function scramble(key: number, coordinate: number): number {
  let hash = (key | 0) + Math.imul(coordinate, 0x9e3779b1) + 0x6d2b79f5;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
