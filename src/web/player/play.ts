// Plays an exported game, with the same Run and the same host as the studio.
// Assumes the elements of player.html. Tests: e2e/export/export.spec.ts

import { type Game, PLAY, unpackProgram } from "../../export/game.ts";
import { createBrowserHost } from "../../host/browser-host.ts";
import type { Host } from "../../host/host.ts";
import { InputTracker } from "../../host/input-tracker.ts";
import { TouchPad, whenTouchIsUsed } from "../../host/pad/touch-pad.ts";
import { Screen } from "../../host/screen.ts";
import { Speaker } from "../../host/sound/speaker.ts";
import type { Diagnostic } from "../../lang/diagnostics.ts";
import { renderDiagnostic } from "../../lang/errors/render-diagnostic.ts";
import { playLive } from "../../runner/play-live.ts";
import type { RunFunction } from "../../runtime/runtime.ts";
import { openStorage } from "../../vfs/stored/storage.ts";
import { GameFiles } from "./game-files.ts";
import { Output } from "./output.ts";

/** The text of player.css, which the build defines. In here it is compressed, and a host's policy cannot forbid it. */
declare const TWIG_STYLE: string;

/** In CSS pixels: the narrowest margin that holds the hud, and the lowest window that can spare it a row. */
const MIN_HUD_WIDTH = 112;
const MIN_HEIGHT_FOR_HUD_ROW = 480;

Object.assign(window, { [PLAY]: play });

function play(game: Game, run: RunFunction): void {
  const style = new CSSStyleSheet();
  style.replaceSync(TWIG_STYLE);
  document.adoptedStyleSheets = [style];
  const main = byId("player");
  main.hidden = false;
  const canvas = byId("canvas") as HTMLCanvasElement;
  const hud = byId("hud");
  const output = new Output(byId("output"));
  const screen = new Screen(canvas);
  const input = new InputTracker(screen);
  keepFocusOn(canvas);
  offerFullscreen(byId("fullscreen"), canvas);
  if (game.uses.hud) placeHud(main, canvas);
  const pad = new TouchPad(input.keys, canvas);
  main.append(pad.element);
  whenTouchIsUsed(() => pad.show(game.controls));
  const host = createBrowserHost({
    files: new GameFiles(
      game,
      openStorage(() => localStorage),
      location.pathname,
    ),
    seed: Math.floor(Math.random() * 2 ** 32),
    screen,
    input,
    speaker: new Speaker(window, { opensOnGesture: game.uses.sound }),
    print: (text) => {
      console.log(text);
      output.print(text);
    },
    showHud: (text) => (hud.textContent = text),
  });
  const paint: Host["paint"] = (drawing, source) => {
    output.giveWay();
    return host.paint(drawing, source);
  };
  playLive(
    unpackProgram(game.program, run),
    { ...host, paint },
    {
      onDiagnostic: report,
      onEnd: (outcome) => outcome === "done" && output.end(),
    },
  );
}

function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

/** The place depends on the shapes of the window and the picture, and never on the text, so the picture holds still. */
function placeHud(main: HTMLElement, canvas: HTMLCanvasElement): void {
  function place(): void {
    const { clientWidth: width, clientHeight: height } = main;
    const margin = (width - (height * canvas.width) / canvas.height) / 2;
    const hasRow = height >= MIN_HEIGHT_FOR_HUD_ROW || margin < 0;
    main.dataset.hud = margin >= MIN_HUD_WIDTH ? "beside" : hasRow ? "below" : "over";
    main.style.setProperty("--margin", `${margin}px`);
  }
  place();
  addEventListener("resize", place);
  new MutationObserver(place).observe(canvas, { attributeFilter: ["width", "height"] });
}

/** Keys reach only a canvas that has the focus, and there is nothing else here to type in. */
function keepFocusOn(canvas: HTMLElement): void {
  const focus = (): void => canvas.focus({ preventScroll: true });
  // In an <iframe>, the window itself has to take the focus first.
  window.focus();
  focus();
  addEventListener("focus", () => document.activeElement === document.body && focus());
  addEventListener("mousedown", (event) => {
    // Leave a press on the error or the output alone, so that its text can be selected.
    if (event.target === byId("error") || event.target === byId("output")) return;
    event.preventDefault();
    focus();
  });
}

function offerFullscreen(button: HTMLElement, canvas: HTMLElement): void {
  // Fullscreen is not available on an iPhone, nor in an <iframe> without allow="fullscreen".
  button.hidden = !document.fullscreenEnabled;
  button.addEventListener("click", () => {
    canvas.focus();
    void (document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen());
  });
}

function report(diagnostic: Diagnostic): void {
  const text = renderDiagnostic(diagnostic, { sources: new Map() });
  if (diagnostic.severity === "warning") return console.warn(text);
  byId("error").textContent = text;
  byId("error").hidden = false;
}
