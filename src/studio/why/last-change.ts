// Answers a click on a value in State: goes to the frame that last changed it, and selects the write in the editor.
// Tests: tests/studio/why.test.ts

import type { Span } from "../../lang/span.ts";
import type { Cause, Change, StatePath } from "../../replay/why/last-change.ts";
import { HELPERS_FOLDER } from "../../runner/trace.ts";
import { commas, shorten } from "../../text/words.ts";
import { type Asker, link, linkToCode } from "./asker.ts";

const LONGEST_NAME = 60;

export function showLastChange(asker: Asker, path: StatePath, { isEarlier = false } = {}): void {
  const { answer, parts } = asker;
  const session = asker.pause();
  if (!session) return;
  const { view } = session;
  if (view.frame >= view.length) return answer.show("The recording is full, and does not have this frame.");
  session.questions.findLastChange(path, { isEarlier }, (change, cause) => {
    const { frame } = change;
    if (frame >= view.firstFrame && frame !== view.frame) session.seek(frame);
    const links = placesOf(cause).map((span) => {
      const text = view.sources.get(span.file)?.slice(span.start, span.end) ?? "";
      return linkToCode(parts, `${/[^\s()]+/.exec(text)?.[0]} on line ${span.line}`, span);
    });
    const hasEarlier = change.by === "program" && change.frame >= 0;
    const earlier = link("Earlier change", () => {
      session.seek(frame);
      showLastChange(asker, path, { isEarlier: true });
    });
    answer.show(
      describe(shorten(path.join("."), LONGEST_NAME), change),
      hasEarlier ? [...links, earlier] : links,
    );
    links.at(0)?.click();
  });
}

/** The best place comes first. A write inside a bundled helper, such as the game loop, says little about the game. */
function placesOf(cause: Cause | null): Span[] {
  const isOwn = ({ file }: Span): boolean => !file.startsWith(HELPERS_FOLDER);
  const write = cause?.writes.at(0);
  if (!cause || !write) return [];
  const build = cause.builds.find(isOwn);
  const places = isOwn(write) ? [write, build] : [build ?? cause.writes.find(isOwn), write];
  return [...new Set(places)].filter((span) => span !== undefined);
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
