// The Profile button in the State tab, and its table. The frames are painted on a canvas that is out of sight.
// Tests: e2e/running/why.spec.ts

import type { Room } from "../../host/fit.ts";
import type { Host } from "../../host/host.ts";
import { Surface } from "../../host/surface.ts";
import type { Profile } from "../../replay/why/profile.ts";
import { commas } from "../../text/words.ts";
import type { Parts } from "../parts.ts";
import { button, element } from "../widgets/dom.ts";
import type { Tab } from "../widgets/tabs.ts";
import { type Asker, link, Note, showCode } from "./asker.ts";

/** A function whose share, with its calls, is less than this has no row. */
const LEAST_SHARE = 0.005;

export function createProfile(asker: Asker, tab: Tab): { button: HTMLElement; element: HTMLElement } {
  const { parts } = asker;
  const panel = element("div", { class: "profile" });
  const heading = new Note(() => panel.replaceChildren());

  function take(): void {
    const say = (): void =>
      asker.answer.show("There are no frames to profile. Play a game for a moment first.", []);
    const session = asker.pause();
    if (!session?.view.length) return say();
    session.questions.profile(createPainter(parts), (profile) => {
      if (!profile) return say();
      const { from, to, msPerFrame } = profile;
      heading.show(`Frames ${commas(from)} to ${commas(to - 1)} took ${msPerFrame.toFixed(2)} ms each.`);
      panel.replaceChildren(heading.element, createTable(parts, profile));
      tab.choose();
      parts.store.dispatch({ type: "pane-chosen", pane: "results" });
      heading.element.scrollIntoView({ block: "start" });
    });
  }

  parts.commands.add("Check", { label: "Profile", onChoose: take });
  parts.store.watch(
    ({ run }) => [run.start],
    () => panel.replaceChildren(),
  );
  const tooltip = "Shows where the time went, from the mark or else in the last five seconds";
  return { button: button({ label: "Profile", tooltip, look: "quiet", onClick: take }), element: panel };
}

function createPainter({ canvas: { canvas }, platform }: Parts): Pick<Host, "paint"> {
  const room = (): Room => ({
    width: canvas.clientWidth,
    height: canvas.clientHeight,
    density: devicePixelRatio,
  });
  const [shown, hidden] = [0, 1].map(() => new Surface(element("canvas"), room));
  const { Painter }: typeof import("../../host/paint/painter.ts") = require("../../host/paint/painter.ts");
  const painter = new Painter({ shown, hidden }, () => platform.timers.clock());
  return {
    paint(drawing, source): boolean {
      const isPainted = painter.paint(drawing, source);
      shown.settle();
      return isPainted;
    },
  };
}

function createTable(parts: Parts, { painting, rows }: Profile): HTMLElement {
  const named = rows
    .filter(({ total }) => total >= LEAST_SHARE)
    .map(({ name, span, own, total }) => ({
      own,
      total,
      label: link(name || `fn on line ${span.line}`, () => showCode(parts, span)),
    }));
  const lines = [{ label: "Painting", own: painting, total: painting }, ...named]
    .toSorted((a, b) => b.own - a.own)
    .map(({ label, own, total }) => {
      const shares = [own, total].map((share) => element("td", {}, `${(100 * share).toFixed(1)}%`));
      const line = element("tr", {}, element("th", { scope: "row" }, label), ...shares);
      line.style.setProperty("--share", `${100 * own}%`);
      return line;
    });
  const titles = ["Function", "Own", "With calls"].map((title) => element("th", { scope: "col" }, title));
  return element(
    "table",
    { "aria-label": "Profile" },
    element("thead", {}, element("tr", {}, ...titles)),
    element("tbody", {}, ...lines),
  );
}
