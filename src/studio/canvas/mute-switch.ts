// The Mute button above the canvas. The setting is remembered, and a program cannot tell that it is muted.
// Tests: tests/studio/running/mute-switch.test.ts

import type { Parts } from "../parts.ts";
import { iconButton } from "../widgets/dom.ts";
import { icon } from "../widgets/icons.ts";

export function addMuteSwitch({ canvas, platform }: Parts): void {
  const { settings } = platform;
  let muted = settings.get("muted") === "on";
  const control = iconButton({
    label: "Mute",
    icon: "sound",
    onClick: () => {
      muted = !muted;
      settings.set("muted", muted ? "on" : "off");
      show();
    },
  });
  const show = (): void => {
    platform.setMuted(muted);
    control.setAttribute("aria-pressed", String(muted));
    control.querySelector(".icon")?.replaceWith(icon(muted ? "muted" : "sound"));
  };
  // A click must not take the keyboard focus from the game that is being played.
  control.addEventListener("mousedown", (event) => event.preventDefault());
  show();
  canvas.bar.append(control);
}
