// How loud a note is from its start to its end. A jump in loudness is heard as a click, so every change is a ramp.
// Knows no DOM. Times are in seconds. Tests: tests/host/envelope.test.ts

import type { Track } from "../host.ts";

/** How long a note takes to fall silent at its end, and a voice when it is cut short. */
export const RELEASE = 0.015;
/** The quickest attack or fade that does not click. */
const SHORTEST_RAMP = 0.004;

/**
 * The corners of the note's loudness, which runs straight between them. Levels go from 0 to 1.
 * A note that is joined late is silent until `joinedAt`, and then rises quickly to where it would have been.
 */
export function envelopeOf(
  { attack = 0, fade = Infinity }: Pick<Track, "attack" | "fade">,
  length: number,
  joinedAt = 0,
): [time: number, level: number][] {
  const peakAt = Math.max(attack / 1000, Math.min(SHORTEST_RAMP, length / 3));
  const fadeLength = Math.max(fade / 1000, SHORTEST_RAMP);
  const releaseAt = length - Math.min(RELEASE, length / 2);
  const levelAt = (time: number): number =>
    time < peakAt ? time / peakAt : Math.max(0, 1 - (time - peakAt) / fadeLength);

  const risenAt = joinedAt > 0 ? joinedAt + SHORTEST_RAMP : peakAt;
  const turns = [risenAt, ...[peakAt, peakAt + fadeLength].filter((time) => time > risenAt)];
  const corners = [...turns.filter((time) => time < releaseAt), releaseAt].filter((time) => time > joinedAt);
  return [[joinedAt, 0], ...corners.map((time): [number, number] => [time, levelAt(time)]), [length, 0]];
}
