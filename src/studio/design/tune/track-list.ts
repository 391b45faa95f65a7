// The row of a tune's tracks, each with its mute and solo buttons, and the button that adds one.
// Tests: tests/studio/design/tune.test.ts

import { addTrack } from "../../../art/tune/edit-tune.ts";
import { MAX_VOICES } from "../../../host/sound/mixer.ts";
import { button, element, iconButton } from "../../widgets/dom.ts";
import type { Composer } from "./composer.ts";
import { colourOf, type Panel, setPressed } from "./controls.ts";

export function trackList(composer: Composer): Panel {
  const items: Panel[] = [];
  const add = iconButton({
    label: "Add track",
    icon: "plus",
    onClick() {
      if (composer.edit(addTrack(composer.tune))) composer.choose(composer.tune.tracks.length - 1);
      list.scrollLeft = list.scrollWidth;
    },
  });
  const list = element("div", { class: "tune-tracks", role: "group", "aria-label": "Tracks" }, add);
  return {
    element: list,
    draw() {
      const { length } = composer.tune.tracks;
      for (const item of items.splice(length)) item.element.remove();
      while (items.length < length) {
        const item = trackItem(composer, items.length);
        items.push(item);
        add.before(item.element);
      }
      for (const item of items) item.draw();
      add.disabled = length >= MAX_VOICES;
    },
  };
}

function trackItem(composer: Composer, index: number): Panel {
  const { playback } = composer;
  function toggle(verb: string, tracks: Set<number>): HTMLElement {
    const label = `${verb} track ${index + 1}`;
    const made = button({
      label: verb[0],
      look: "quiet",
      tooltip: label,
      onClick() {
        if (!tracks.delete(index)) tracks.add(index);
        playback.follow();
        composer.redraw();
      },
    });
    made.setAttribute("aria-label", label);
    return made;
  }
  const choose = button({ label: "", look: "quiet", onClick: () => composer.choose(index) });
  const [mute, solo] = [toggle("Mute", playback.muted), toggle("Solo", playback.soloed)];
  const item = element("div", { class: "tune-track" }, choose, mute, solo);
  item.style.setProperty("--track", colourOf(index));
  return {
    element: item,
    draw() {
      const { name, wave } = composer.tune.tracks[index];
      const title = name ?? (wave.problem ? "computed" : wave.value);
      choose.textContent = title;
      choose.setAttribute("aria-label", `Track ${index + 1}: ${title}`);
      setPressed(choose, index === composer.chosen);
      setPressed(mute, playback.muted.has(index));
      setPressed(solo, playback.soloed.has(index));
      item.classList.toggle("silent", !playback.isHeard(index));
    },
  };
}
