// Answers a click on a value in State: goes to the frame that last changed it, and selects the write in the editor.
// Tests: tests/studio/why.test.ts

import type { Program } from "../../lang/program.ts";
import { isOwnCode } from "../../replay/inspect/own-code.ts";
import type { Session } from "../../replay/session.ts";
import type { Cause, Change, StatePath, Step } from "../../replay/why/last-change.ts";
import { commas, shorten } from "../../text/words.ts";
import { nameOf } from "../../vfs/path.ts";
import type { Parts } from "../parts.ts";
import { type Asker, link, showCode } from "./asker.ts";

const LONGEST_NAME = 60;

export function showLastChange(asker: Asker, path: StatePath, { isEarlier = false } = {}): void {
  const { answer, parts } = asker;
  const session = asker.pause();
  if (!session) return;
  const { view, questions } = session;
  if (view.frame >= view.length)
    return answer.show("The recording is full, and does not have this frame.", []);

  const show = (change: Change, cause: Cause | null): void => {
    const { frame, by } = change;
    const links = stepsOf(cause, view.program).map((step) => linkTo(step, frame, session, parts));
    const earlier = link("Earlier change", () => {
      goTo(frame, session);
      showLastChange(asker, path, { isEarlier: true });
    });
    const name = shorten(path.join("."), LONGEST_NAME);
    answer.show(describe(name, change), by === "program" && frame >= 0 ? [...links, earlier] : links);
    if (links.length > 0) links[0].click();
    else goTo(frame, session);
  };
  parts.inspection.withProbed((probed) => {
    questions.findLastChange({ path, probed, isEarlier }, show);
    asker.redraw();
  });
}

function goTo(frame: number, session: Session): void {
  if (frame >= session.view.firstFrame && frame !== session.view.frame) session.seek(frame);
}

/** While Inspect is on, it also selects that very call among the frame's others. */
function linkTo(step: Step, frame: number, session: Session, parts: Parts): HTMLElement {
  const { file, start, end, line } = step.span;
  const [name] = /[^\s()]+/.exec(session.view.sources.get(file)?.slice(start, end) ?? "") ?? [];
  const follow = (): void => {
    goTo(frame, session);
    showCode(parts, step.span);
    const { inspection } = parts;
    if (inspection.isOn && frame === session.view.frame)
      inspection.whenCollected(() => inspection.select(step, "focus"));
  };
  const where = file === session.view.program.entry ? `on line ${line}` : `in ${nameOf(file)}:${line}`;
  return link(`${name} ${where}`, follow);
}

/** The best place comes first. A write inside a bundled helper, such as the game loop, says little about the game. */
function stepsOf(cause: Cause | null, program: Program): Step[] {
  const isOwn = ({ span }: Step): boolean => isOwnCode(program, span);
  const write = cause?.writes.at(0);
  if (!cause || !write) return [];
  const build = cause.builds.find(isOwn);
  const steps = isOwn(write) ? [write, build] : [build ?? cause.writes.find(isOwn), write];
  return steps.filter((step) => step !== undefined);
}

function describe(name: string, { frame, by, before }: Change): string {
  const from = before === null ? "" : ` from ${before}`;
  if (by === "earlier code") return `${name} has had this value since the edit at frame ${commas(frame)}.`;
  if (by === "prompt")
    return `A prompt command changed ${name}${from}${frame < 0 ? "" : ` after frame ${commas(frame)}`}.`;
  return frame < 0
    ? `${name} got this value at the top level.`
    : `${name} changed${from} in frame ${commas(frame)}.`;
}
