// The bar above the roll, with what concerns the whole tune: playing it, its tempo and length, and the scale.
// Tests: tests/studio/design/tune.test.ts

import { double, setLength, setValue } from "../../../art/tune/edit-tune.ts";
import { MAX_STEPS } from "../../../art/tune/melody.ts";
import { lengthOf } from "../../../art/tune/read.ts";
import { type ScaleName, SCALES } from "../../../art/tune/scales.ts";
import { nameOfPitch } from "../../../text/notes.ts";
import { element, iconButton } from "../../widgets/dom.ts";
import { icon } from "../../widgets/icons.ts";
import type { Composer } from "./composer.ts";
import { numberField, type Panel, select, setPressed } from "./controls.ts";

const MAX_BPM = 2000;
const RECORD_ICON = { path: "M12 8a4 4 0 1 1-8 0a4 4 0 0 1 8 0" };
const KEY_NAMES = Array.from({ length: 12 }, (_, key) => nameOfPitch(60 + key).slice(0, -1));

export function tuneBar(composer: Composer): Panel {
  const { playback } = composer;
  const play = iconButton({
    label: "Play tune",
    icon: "play",
    look: "primary",
    tooltip: "Play or stop the tune (Enter)",
    onClick: () => composer.togglePlay(),
  });
  const loop = iconButton({
    label: "Loop tune",
    icon: "loop",
    tooltip: "Loop each track, as sound/music does",
    onClick() {
      playback.setLooping(!playback.isLooping);
      composer.redraw();
    },
  });
  const record = iconButton({
    label: "Record notes",
    icon: RECORD_ICON,
    tooltip:
      "Write the notes that you play. The rows Z to M and Q to P are a piano, and - and = change its octave.",
    onClick() {
      composer.isRecording = !composer.isRecording;
      composer.redraw();
    },
  });
  record.classList.add("tune-record");
  const tempo = numberField({ label: "Tempo", tooltip: "Beats a minute", most: MAX_BPM }, (bpm) =>
    composer.edit(setValue(composer.tune.bpm, bpm)),
  );
  const length = numberField(
    { label: "Length", tooltip: "Steps, four to a beat", most: MAX_STEPS },
    (steps) => composer.edit(setLength(composer.tune, steps)),
  );
  const twice = iconButton({
    label: "Double",
    icon: "copy",
    tooltip: "Double the tune, by repeating it",
    onClick: () => composer.edit(double(composer.tune)),
  });
  const key = select("Key", KEY_NAMES, (_, index) => composer.setScale({ ...composer.scale, key: index }));
  const scale = select("Scale", Object.keys(SCALES) as ScaleName[], (name) =>
    composer.setScale({ ...composer.scale, name }),
  );
  let wasPlaying = false;

  return {
    element: element(
      "div",
      { class: "tune-bar" },
      element("div", {}, play, loop, record),
      tempo.element,
      element("div", {}, length.element, twice),
      element("div", { class: "tune-scale" }, key, scale),
    ),
    draw() {
      const { isPlaying } = playback;
      // Replacing the icon between a press and its release would lose the click.
      if (isPlaying !== wasPlaying)
        play.querySelector(".icon")?.replaceWith(icon(isPlaying ? "stop" : "play"));
      wasPlaying = isPlaying;
      setPressed(play, isPlaying);
      setPressed(loop, playback.isLooping);
      setPressed(record, composer.isRecording);
      tempo.show(composer.tune.bpm);
      length.show({ value: lengthOf(composer.tune) });
      twice.disabled = 2 * lengthOf(composer.tune) > MAX_STEPS;
    },
  };
}
