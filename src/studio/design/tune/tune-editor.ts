// The tune editor: lays out its panels, hands them the keys, and moves the playhead.
// Tests: tests/studio/design/tune.test.ts, e2e/design/tunes.spec.ts

import { type Asset, TUNE } from "../../../art/assets.ts";
import { blankTrack, writeTune } from "../../../art/tune/edit-tune.ts";
import { EFFECT_NAMES } from "../../../art/tune/effects.ts";
import { problemOf, readTune, type Tune } from "../../../art/tune/read.ts";
import { oncePerFrame } from "../../widgets/debounce.ts";
import { button, element, iconButton } from "../../widgets/dom.ts";
import { chordOf } from "../../widgets/shortcuts.ts";
import type { EditorContext, EditorKind } from "../editor.ts";
import { Composer } from "./composer.ts";
import type { Panel } from "./controls.ts";
import { Piano } from "./piano.ts";
import { describeCursor, KEYS_HELP, rollKeys } from "./roll/keyboard.ts";
import { followPointer } from "./roll/pointer.ts";
import { Roll } from "./roll/roll.ts";
import { saveWav } from "./save-wav.ts";
import { trackList } from "./track-list.ts";
import { trackSettings } from "./track-settings.ts";
import { tuneBar } from "./tune-bar.ts";

export const TUNE_EDITOR: EditorKind = {
  ...TUNE,
  template: (name) => writeTune(name, 120, blankTrack(0)),
  create(context) {
    const root = element("div", { class: "tune" });
    let editor: TuneEditor | undefined;
    return {
      element: root,
      show(asset: Asset) {
        const tune = readTune(asset);
        editor ??= new TuneEditor(root, context, asset.name, tune);
        editor.show(tune);
        return problemOf(tune, editor.composer.track);
      },
      hide: () => editor?.hide(),
    };
  },
};

class TuneEditor {
  readonly composer: Composer;
  private readonly roll: Roll;
  private readonly piano: Piano;
  private readonly panels: readonly Panel[];
  private readonly keys: ReturnType<typeof rollKeys>;
  private readonly hint = element("p", { class: "tune-hint" });
  private readonly spoken = element("p", { class: "spoken", id: "tune-cell", "aria-live": "polite" });
  private readonly resizes = new ResizeObserver(() => this.roll.draw());
  private readonly movePlayheadSoon: () => void;
  private isShown = false;
  /** The track that the roll was last scrolled to. */
  private framed: number | undefined;

  constructor(root: HTMLElement, context: EditorContext, name: string, tune: Tune) {
    const composer = (this.composer = new Composer(context, name, tune, () => this.draw()));
    const roll = (this.roll = new Roll(composer));
    this.piano = new Piano(composer);
    this.keys = rollKeys(composer);
    this.movePlayheadSoon = oncePerFrame(context.parts.platform.timers, () => this.movePlayhead());
    const [bar, tracks, settings] = [tuneBar(composer), trackList(composer), trackSettings(composer)];
    this.panels = [bar, tracks, settings, roll];
    const stage = element("div", { class: "tune-stage" }, roll.element, this.hint, this.spoken);
    bar.element.append(tracks.element);
    root.append(bar.element, stage, settings.element, this.effectButtons());
    context.actions.append(
      iconButton({ label: "Save as WAV", icon: "download", onClick: () => saveWav(composer) }),
    );

    roll.element.setAttribute("aria-describedby", this.spoken.id);
    roll.element.setAttribute("aria-description", KEYS_HELP);
    followPointer(roll, composer);
    roll.keys.addEventListener("click", (event) => this.piano.tap(roll.cellAt(roll.pointAt(event)).pitch));
    root.addEventListener("keydown", (event) => this.onKey(event));
    root.addEventListener("keyup", ({ code }) => this.releaseKey(code));
    root.addEventListener("focusout", () => this.releaseKey());
  }

  show(tune: Tune): void {
    this.composer.show(tune);
    this.draw();
    if (this.isShown) return;
    this.isShown = true;
    this.roll.restoreScroll();
    this.resizes.observe(this.roll.element);
  }

  hide(): void {
    this.isShown = false;
    this.resizes.disconnect();
    this.composer.playback.stop();
    this.piano.release();
  }

  private effectButtons(): HTMLElement {
    const buttons = EFFECT_NAMES.map((label) =>
      button({
        label,
        look: "quiet",
        tooltip: "Make up a sound effect. Each press gives another.",
        onClick: () => {
          this.composer.makeEffect(label);
          if (this.isShown) this.roll.frameTrack();
        },
      }),
    );
    const title = element("span", { "aria-hidden": "true" }, "Effects");
    return element(
      "div",
      { class: "tune-effects", role: "group", "aria-label": "Effects" },
      title,
      ...buttons,
    );
  }

  private draw(): void {
    const { composer, roll } = this;
    for (const panel of this.panels) panel.draw();
    if (this.framed !== composer.chosen) roll.frameTrack();
    this.framed = composer.chosen;
    roll.element.classList.toggle("recording", composer.isRecording);
    roll.light(this.piano.pitch);
    const cell = describeCursor(composer);
    if (this.spoken.textContent !== cell) this.spoken.textContent = cell;
    this.movePlayhead();
  }

  private movePlayhead(): void {
    const { composer } = this;
    if (composer.playback.hasEnded) return composer.togglePlay();
    const { isPlaying } = composer.playback;
    this.roll.showPlayhead(isPlaying ? composer.playhead : undefined);
    const hint = this.hintText();
    if (this.hint.textContent !== hint) this.hint.textContent = hint;
    if (isPlaying) this.movePlayheadSoon();
  }

  private hintText(): string {
    const { context, playback, tune, track, isRecording } = this.composer;
    if (playback.isPlaying && context.parts.platform.audition.isMuted) return "The studio's sound is muted.";
    if (!track) return "This tune has no tracks. Add one with +.";
    if (track.steps.problem) return track.steps.problem.message;
    if (isRecording && track.melody.notes.length === 0)
      return "Play the keys Z to M and Q to P, or those on the left.";
    const isBlank = tune.tracks.every(({ melody }) => melody.notes.length === 0);
    return isBlank ? "Click for a note. Drag right to hold it, and up or down to slide." : "";
  }

  private onKey(event: KeyboardEvent): void {
    const { composer, roll } = this;
    const { target, ctrlKey, metaKey, altKey } = event;
    const act = target === roll.element ? this.keys.get(chordOf(event)) : undefined;
    const isTyping = target instanceof Element && target.matches("select, .field");
    const { cursor } = composer;
    if (act) act();
    else if (isTyping || ctrlKey || metaKey || altKey || !this.piano.press(event)) return;
    event.preventDefault();
    if (act || composer.cursor.step !== cursor.step) roll.reveal(composer.cursor);
    this.draw();
  }

  private releaseKey(code?: string): void {
    this.piano.release(code);
    this.roll.light(this.piano.pitch);
  }
}
