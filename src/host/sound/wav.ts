// Renders tracks to a WAV file, through the voices and the limiter that play them in a game.
// Tests: tests/host/wav.test.ts, e2e/design/tunes.spec.ts

import { clamp } from "../../text/clamp.ts";
import type { Track } from "../host.ts";
import { RELEASE } from "./envelope.ts";
import { createLimiter, MAX_VOICES } from "./mixer.ts";
import { isAudible, secondsOf, Voice } from "./voice.ts";

const SAMPLE_RATE = 44_100;
const HEADER_BYTES = 44;

/** The file is as long as the longest track. If they are `"looping"`, the shorter ones repeat until then. */
export async function renderWav(tracks: readonly Track[], kind: Voice["kind"]): Promise<ArrayBuffer> {
  const seconds = Math.max(0, ...tracks.map(secondsOf));
  const context = new OfflineAudioContext(1, Math.max(1, Math.round(seconds * SAMPLE_RATE)), SAMPLE_RATE);
  const output = createLimiter(context);
  for (const track of tracks.slice(0, MAX_VOICES).filter(isAudible)) {
    const voice = new Voice(output, track, secondsOf(track) < seconds ? kind : "once", 0);
    while (voice.endsAt === Infinity && voice.nextNoteAt < seconds) voice.feed(voice.nextNoteAt);
    if (voice.kind === "looping") voice.fadeOut(Math.max(0, seconds - RELEASE));
  }
  return encodeWav((await context.startRendering()).getChannelData(0), SAMPLE_RATE);
}

/** One channel of 16-bit PCM. Samples go from -1 to 1. */
export function encodeWav(samples: Float32Array, sampleRate: number): ArrayBuffer {
  const file = new DataView(new ArrayBuffer(HEADER_BYTES + 2 * samples.length));
  const setText = (offset: number, text: string): void =>
    new Uint8Array(file.buffer).set(new TextEncoder().encode(text), offset);
  setText(0, "RIFF");
  file.setUint32(4, file.byteLength - 8, true);
  setText(8, "WAVEfmt ");
  file.setUint32(16, 16, true); // The size of this chunk
  file.setUint16(20, 1, true); // PCM
  file.setUint16(22, 1, true); // Channels
  file.setUint32(24, sampleRate, true);
  file.setUint32(28, 2 * sampleRate, true); // Bytes in a second
  file.setUint16(32, 2, true); // Bytes in a sample
  file.setUint16(34, 16, true); // Bits in a sample
  setText(36, "data");
  file.setUint32(40, 2 * samples.length, true);
  for (let at = 0; at < samples.length; at++)
    file.setInt16(HEADER_BYTES + 2 * at, Math.round(clamp(samples[at], -1, 1) * 32_767), true);
  return file.buffer;
}
