// The row under the canvas: Pause or Resume, Step, the timeline, and which frame it shows.
// Tests: tests/studio/running/time-travel.test.ts

import { MAX_READINGS } from "../../replay/recording/recording.ts";
import type { SessionView } from "../../replay/session-view.ts";
import { commas } from "../../text/words.ts";
import { throttle } from "../widgets/debounce.ts";
import type { Parts } from "../parts.ts";
import { isAlive } from "../model/run-model.ts";
import { element, iconButton } from "../widgets/dom.ts";

/** Moving the slider in every frame would cost a small game more than its own frame does. */
const PLAYING_REFRESH_MS = 100;
const MOVING_KEYS = /^(Arrow|Page|Home$|End$)/;
const CLOCK_WARNING = `The top level read time/now over ${commas(MAX_READINGS)} times, and a replay has only that many readings. If it waits for the clock, it will wait for ever: press Stop.`;

type Position = Pick<
  SessionView,
  "frame" | "firstFrame" | "length" | "progress" | "isRecordingFull" | "mark" | "failure"
>;

const NOWHERE: Position = {
  frame: -1,
  firstFrame: 0,
  length: 0,
  progress: null,
  isRecordingFull: false,
  mark: null,
  failure: null,
};

export function createTimeline({
  store,
  controller,
  runner,
  canvas: { canvas, timelineTrack },
  platform,
}: Parts): HTMLElement {
  const pause = (): void => {
    if (runner.session?.view.length) runner.session.pause();
  };
  const resume = (): void => {
    runner.session?.play();
    canvas.focus({ preventScroll: true });
  };
  const pauser = iconButton({
    label: "Pause",
    icon: "pause",
    tooltip: "Pause (Escape on the canvas)",
    onClick: () => {
      pause();
      resumer.focus();
    },
  });
  const resumer = iconButton({
    label: "Resume",
    icon: "play",
    tooltip: "Resume from this frame",
    onClick: resume,
  });
  const stepper = iconButton({
    label: "Step",
    icon: "step",
    tooltip: "Step one frame forward",
    onClick: () => runner.session?.step(),
  });
  const slider = element("input", {
    id: "timeline",
    type: "range",
    min: "0",
    max: "0",
    value: "0",
    step: "1",
    "aria-label": "Timeline",
  });
  const place = element("span", { class: "timeline-place" });
  const markTick = element("span", { class: "timeline-tick", role: "img" });
  const errorTick = element("span", { class: "timeline-tick error", role: "img" });
  const progress = element("progress", { "aria-label": "Replay so far", hidden: "" });

  function draw(): void {
    const { run } = store.state;
    const position = runner.session?.view ?? NOWHERE;
    const hasFrames = position.length > 0;
    pauser.hidden = run.phase === "paused";
    // While a recording plays, Resume takes over from it.
    resumer.hidden = !pauser.hidden && runner.session?.view.state.kind !== "watching";
    pauser.disabled = stepper.disabled = !hasFrames || !isAlive(run);
    slider.disabled = !hasFrames;
    slider.min = String(position.firstFrame);
    slider.max = String(Math.max(0, position.length - 1));
    placeTick(markTick, position.mark, position, "Mark after frame");
    placeTick(errorTick, position.failure?.frame ?? null, position, "Error in frame");
    slider.value = String(Math.max(0, position.frame));
    place.textContent = describe(position);
    progress.hidden = position.progress === null;
    progress.value = position.progress ?? 0;
    if (position.progress !== null && runner.session?.view.isShortOfReadings) controller.say(CLOCK_WARNING);
    slider.setAttribute("aria-valuetext", place.textContent || "no frames yet");
  }

  // A press on the button would take the focus from the canvas, and the last frames would record every key as released.
  pauser.addEventListener("mousedown", (event) => event.preventDefault());
  slider.addEventListener("input", () => runner.session?.seek(Number(slider.value)));
  // Pausing comes before the browser moves the slider, so that it moves from the frame that the game is really at.
  slider.addEventListener("pointerdown", pause);
  slider.addEventListener("keydown", ({ key }) => MOVING_KEYS.test(key) && pause());
  canvas.addEventListener("keydown", ({ key }) => key === "Escape" && pause());

  const drawSoon = throttle(platform.timers, PLAYING_REFRESH_MS, draw);
  runner.watch(() => (store.state.run.phase === "running" && !slider.disabled ? drawSoon() : draw()));
  store.watch(({ run }) => [run.phase, run.start], draw);
  timelineTrack.prepend(slider, markTick, errorTick);
  return element("div", { class: "timeline" }, pauser, resumer, stepper, timelineTrack, place, progress);
}

function placeTick(
  tick: HTMLElement,
  frame: number | null,
  { firstFrame, length }: Position,
  name: string,
): void {
  tick.hidden = frame === null;
  if (frame === null) return;
  tick.style.setProperty("--at", String((frame - firstFrame) / Math.max(1, length - 1 - firstFrame)));
  tick.setAttribute("aria-label", `${name} ${commas(frame)}`);
}

function describe({ frame, length, progress, isRecordingFull }: Position): string {
  if (progress !== null) return `replaying ${Math.floor(progress * 100)}%`;
  if (length === 0 && !isRecordingFull) return "";
  return `frame ${commas(Math.max(0, frame))}${isRecordingFull ? " · the recording is full" : ""}`;
}
