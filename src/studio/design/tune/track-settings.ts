// The panel under the roll, with how the chosen track sounds: its wave, volume and envelope, and its own length.
// Tests: tests/studio/design/tune.test.ts

import type { Edit } from "../../../art/edits.ts";
import { editSteps } from "../../../art/tune/edit-steps.ts";
import { removeTrack, setOption, setValue } from "../../../art/tune/edit-tune.ts";
import { MAX_STEPS, withLength } from "../../../art/tune/melody.ts";
import type { OptionName, TuneTrack } from "../../../art/tune/read.ts";
import { type Wave, WAVES } from "../../../host/host.ts";
import { element, iconButton } from "../../widgets/dom.ts";
import type { Composer } from "./composer.ts";
import { colourOf, numberField, type Panel, setPressed, slider, type SliderOptions } from "./controls.ts";

const WAVE_ICONS: Record<Wave, string> = {
  square: "M1.5 8V4H8v8h6.5V8",
  sine: "M1.5 8C3.5 2.5 6 2.5 8 8s4.5 5.5 6.5 0",
  triangle: "M1.5 8l3.25-4.5 6.5 9L14.5 8",
  saw: "M1.5 12L8 4v8l6.5-8v8",
  pulse: "M1.5 12h2V4h3v8h8",
  noise: "M1.5 8l1.5-3 1.5 6.5L6.5 3 8 13l1.5-7 1.75 4.5L13 4.5l1.5 4",
};

const milliseconds = (ms: number): string => (ms > 0 && ms < Infinity ? `${ms} ms` : "off");

const SLIDERS: Record<"volume" | OptionName, SliderOptions> = {
  volume: {
    label: "Volume",
    tooltip: "How loud the track is",
    stops: Array.from({ length: 21 }, (_, stop) => stop / 20),
    describe: (volume) => `${Math.round(100 * volume)}%`,
  },
  attack: {
    label: "Attack",
    tooltip: "How long each note takes to rise",
    stops: [0, 10, 20, 30, 40, 60, 80, 100, 150, 200, 300, 400, 600, 800, 1000],
    describe: milliseconds,
  },
  fade: {
    label: "Fade",
    tooltip: "How long each note takes to die away",
    stops: [
      20,
      30,
      45,
      60,
      90,
      120,
      150,
      200,
      250,
      300,
      400,
      500,
      600,
      800,
      1000,
      1500,
      2000,
      3000,
      Infinity,
    ],
    describe: milliseconds,
  },
  vibrato: {
    label: "Vibrato",
    tooltip: "How many semitones the pitch wavers",
    stops: [0, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2, 3, 5, 7, 12],
    describe: (semitones) => (semitones > 0 ? String(semitones) : "off"),
  },
};

export function trackSettings(composer: Composer): Panel {
  function edit(editsFor: (track: TuneTrack) => Edit[], gesture?: string): void {
    if (composer.track) composer.edit(editsFor(composer.track), gesture);
  }
  const waves = WAVES.map((wave) =>
    iconButton({
      label: wave[0].toUpperCase() + wave.slice(1),
      icon: { path: WAVE_ICONS[wave] },
      onClick() {
        edit((track) => setValue(track.wave, wave));
        composer.hearTrack();
      },
    }),
  );
  const sliders = (Object.keys(SLIDERS) as (keyof typeof SLIDERS)[]).map((name) => {
    const editsFor = (track: TuneTrack, value: number): Edit[] =>
      name === "volume" ? setValue(track.volume, value) : setOption(composer.tune, track, name, value);
    const onInput = (value: number, gesture: string): void =>
      edit((track) => editsFor(track, value), gesture);
    return { name, control: slider(SLIDERS[name], onInput, () => composer.hearTrack()) };
  });
  const steps = numberField(
    { label: "Steps", tooltip: "This track's own length. In music, a short track repeats.", most: MAX_STEPS },
    (length) => edit((track) => editSteps(composer.tune.source, track, withLength(track.melody, length))),
  );
  const remove = iconButton({
    label: "Remove track",
    icon: "delete",
    onClick: () => edit(() => removeTrack(composer.tune, composer.chosen)),
  });
  const panel = element(
    "div",
    { class: "tune-settings", role: "group", "aria-label": "Track settings" },
    element("div", { class: "tune-waves", role: "group", "aria-label": "Wave" }, ...waves),
    element("div", { class: "tune-sliders" }, ...sliders.map(({ control }) => control.element)),
    element("div", { class: "tune-steps" }, steps.element, remove),
  );

  return {
    element: panel,
    draw() {
      const { track } = composer;
      panel.hidden = !track;
      if (!track) return;
      panel.style.setProperty("--track", colourOf(composer.chosen));
      for (const [index, control] of waves.entries()) {
        control.disabled = track.wave.problem !== undefined;
        setPressed(control, !control.disabled && WAVES[index] === track.wave.value);
      }
      for (const { name, control } of sliders)
        control.show(name === "volume" ? track.volume : track.options[name]);
      steps.show({ ...track.steps, value: track.melody.length });
    },
  };
}
