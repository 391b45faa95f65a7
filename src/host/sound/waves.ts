// Makes the Web Audio source for each wave, and sets its pitch. It works on an offline context too.
// Tests: e2e/running/sound.spec.ts

import type { Track } from "../host.ts";

/** The part of each cycle for which a pulse is high. A square's is a half. */
const PULSE_WIDTH = 0.25;
/** Enough that a pulse of 40 Hz has overtones to the top of hearing. The browser drops those that are too high. */
const PULSE_HARMONICS = 512;
/** Pitched noise takes this many random values in each cycle of its pitch, so that C2 rumbles and C6 hisses. */
const NOISE_VALUES_PER_CYCLE = 16;

export interface Source {
  readonly node: OscillatorNode | AudioBufferSourceNode;
  /** The parameter that sets the pitch, and its value for 1 Hz. A hiss has none. */
  readonly pitch?: { readonly param: AudioParam; readonly perHz: number };
}

export function createSource(context: BaseAudioContext, wave: Track["wave"]): Source {
  if (wave === "noise" || wave === "hiss") {
    const node = context.createBufferSource();
    node.buffer = whiteNoise(context);
    node.loop = true;
    const perHz = NOISE_VALUES_PER_CYCLE / context.sampleRate;
    return wave === "hiss" ? { node } : { node, pitch: { param: node.playbackRate, perHz } };
  }
  const node = context.createOscillator();
  if (wave === "pulse") node.setPeriodicWave(pulse(context));
  else node.type = wave === "saw" ? "sawtooth" : wave;
  return { node, pitch: { param: node.frequency, perHz: 1 } };
}

/** A second of white noise. It does not use the run's seed, because a program's random numbers must not depend on whether it is heard. */
const whiteNoise = oncePerContext((context) => {
  const buffer = context.createBuffer(1, context.sampleRate, context.sampleRate);
  const samples = buffer.getChannelData(0);
  for (let at = 0; at < samples.length; at++) samples[at] = 2 * Math.random() - 1;
  return buffer;
});

/** A pulse's Fourier series, which has only cosines. The browser scales it to a peak of 1. */
const pulse = oncePerContext((context) => {
  const cosines = Float32Array.from({ length: PULSE_HARMONICS }, (_, harmonic) =>
    harmonic === 0 ? 0 : Math.sin(Math.PI * harmonic * PULSE_WIDTH) / harmonic,
  );
  return context.createPeriodicWave(cosines, new Float32Array(PULSE_HARMONICS));
});

function oncePerContext<Made>(
  make: (context: BaseAudioContext) => Made,
): (context: BaseAudioContext) => Made {
  const cache = new WeakMap<BaseAudioContext, Made>();
  return (context) => {
    const made = cache.get(context) ?? make(context);
    cache.set(context, made);
    return made;
  };
}
