// The tune editor in the whole studio, by keys and controls. The page has no layout here, so the cursor starts in the
// middle of the notes. e2e/design/tunes.spec.ts has the pointer and the sound.

import { describe, expect, test } from "bun:test";
import { hzOf, pitchNamed } from "../../../src/text/notes.ts";
import { GAME, MAIN, open, openStudio, output, storageWith } from "../open-studio.ts";
import { click, find, press, textsOf, useFreshPage } from "../page.ts";

useFreshPage();

const THEME = `(let theme
  (tune/new 150 ; brisk
    (tune/track "square" 0.4 "E4 . . . | . . . ." "fade" 300)
    (tune/track "noise" 0.3 "C3 .")))`;

function design(text = THEME, others = {}) {
  const studio = openStudio(storageWith({ "main.tw": text, ...others }));
  open(MAIN);
  click("Design");
  find("#design-grid").focus();
  return {
    ...studio,
    text: () => studio.stored(MAIN),
    steps: () => /0\.4 "(.*?)"/.exec(studio.stored(MAIN))[1],
  };
}

/** Presses chords such as `Shift+Right`, with spaces between them. */
function keys(chords: string) {
  for (const chord of chords.split(" ")) {
    const key = chord
      .split("+")
      .at(-1)
      .replace(/^(Left|Right|Up|Down)$/, "Arrow$1")
      .replace("Space", " ");
    press(key, { shiftKey: /Shift/.test(chord), altKey: /Alt/.test(chord), ctrlKey: /Ctrl/.test(chord) });
  }
}

const control = (label) => find<HTMLInputElement>(`[aria-label="${label}"]`);
const field = (label) =>
  [...document.querySelectorAll(".tune-field")]
    .find((each) => each.textContent === label)
    .querySelector("input");
const send = (input, value, ...types) => {
  input.value = value;
  for (const type of types) input.dispatchEvent(new Event(type));
};
const spoken = () => find("#tune-cell").textContent;
const lift = (code) =>
  find("#design-grid").dispatchEvent(new KeyboardEvent("keyup", { code, bubbles: true }));
const lastHeard = (audition) => audition.played.at(-1)[0]?.notes[0].hz;
const hz = (name) => hzOf(pitchNamed(name));

test("opening changes nothing, and plays nothing", () => {
  const { text, audition, wait } = design(`${THEME} (print "ran")`);
  wait(1000);
  expect([text(), audition.played, audition.looping]).toEqual([`${THEME} (print "ran")`, [], null]);
  expect(output()).not.toContain("ran");
});

test("keys add, hold, slide, move and remove notes, and each is heard and told", () => {
  const { steps, text, audition } = design();
  expect(spoken()).toBe("Step 1, D#4: empty, below note E4");
  keys("Right Right Down Space");
  expect([steps(), spoken()]).toEqual(["E4 . D4 . | . . . .", "Step 3, D4: note D4, 1 step"]);
  expect(lastHeard(audition)).toBe(hz("D4"));
  keys("Shift+Right Shift+Right Shift+Up Shift+Up Alt+Left Right");
  expect([steps(), spoken()]).toEqual([
    "E4 D4>E4 - - | . . . .",
    "Step 3, D4: held slide from D4 to E4, 3 steps",
  ]);
  keys("Space");
  expect([text(), spoken()]).toEqual([THEME, "Step 3, D4: rest"]);
  keys("Ctrl+z Ctrl+z");
  expect(steps()).toBe("E4 . D4>E4 - | - . . .");
});

test("a running game takes a stroke at once", () => {
  const { wait } = design(`${THEME} (print (get (get theme.tracks 0) "steps"))`);
  keys("Right Space");
  wait(40);
  expect(output()).toContain("E4 D#4");
});

test("the controls edit the settings, and a drag of a slider is one undo step", () => {
  const { text } = design();
  click("Saw");
  send(field("Tempo"), "90", "change");
  send(field("Tempo"), "-1", "change");
  expect(field("Tempo").value).toBe("90");
  send(field("Length"), "3", "input");
  send(field("Length"), "12", "change");
  const expected = THEME.replace("square", "saw").replace("150", "90").replace('." "', '. | . . . ." "');
  expect(text()).toBe(expected);
  for (const stop of [1, 2, 3]) send(control("Attack"), stop, "input");
  expect(text()).toBe(expected.replace("300", '300 "attack" 30'));
  click("Undo");
  expect(text()).toBe(expected);
});

test("a track in an included file is edited there, and a drag is still one undo step", () => {
  const band = '(let bass (tune/track "saw" 1 "C2"))';
  const { stored } = design('(include "band.tw")\n(let t (tune/new 90 bass))', { "band.tw": band });
  for (const stop of [12, 11, 10]) send(control("Volume"), stop, "input");
  send(control("Volume"), 10, "change");
  expect(stored("/workspace/band.tw")).toBe(band.replace("1", "0.5"));
  click("Undo");
  expect(stored("/workspace/band.tw")).toBe(band);
});

test("tracks are added and removed, down to none", () => {
  const { text } = design();
  click("Add track");
  expect(find('.tune-track > [aria-pressed="true"]').getAttribute("aria-label")).toBe("Track 3: noise");
  for (let count = 0; count < 3; count++) click("Remove track");
  keys("Space Enter Enter");
  expect(text()).not.toContain("tune/track");
  expect(find(".tune-hint").textContent).toContain("no tracks");
});

test("a scale keeps the cursor and the piano to its notes", () => {
  const { steps, audition } = design();
  send(control("Scale"), "Pentatonic", "change");
  keys("Right Up Up Space");
  expect(steps()).toStartWith("E4 G4 .");
  press("v", { code: "KeyV" });
  expect(lastHeard(audition)).toBe(hz("E4"));
});

describe("the computer's keys", () => {
  test("sound until they are let go, and write nothing", () => {
    const { text, audition } = design();
    press("-", { code: "Minus" });
    press("q", { code: "KeyQ" });
    expect(lastHeard(audition)).toBe(hz("C4"));
    lift("KeyQ");
    expect([audition.played.at(-1), text()]).toEqual([[], THEME]);
  });

  test("with Record on, write at the cursor, or at the playhead for as long as they are held", () => {
    const { steps, audition } = design();
    click("Record notes");
    for (const code of ["KeyZ", "KeyX"]) press("", { code });
    lift("KeyX");
    expect(steps()).toBe("C4 D4 . . | . . . .");
    keys("Enter");
    audition.position = 1.18;
    press("b", { code: "KeyB" });
    audition.position = 1.5;
    lift("KeyB");
    expect(steps()).toBe("C4 D4 . . | G4 - - .");
    keys("Ctrl+z");
    expect(steps()).toBe("C4 D4 . . | . . . .");
  });
});

describe("play", () => {
  test("follows an edit without losing its place or touching the other tracks", () => {
    const { audition } = design();
    keys("Enter");
    const [, drums] = audition.looping;
    audition.position = 0.5;
    keys("Space");
    expect([audition.looping[0].notes[0].hz, audition.position]).toEqual([hz("D#4"), 0.5]);
    expect(audition.looping[1]).toBe(drums);
    send(field("Tempo"), "75", "change");
    expect(audition.position).toBeCloseTo(1);
  });

  test("leaves out what is muted or not soloed, which the text never knows", () => {
    const { audition, text } = design();
    const waves = () => audition.looping.map(({ wave }) => wave);
    click("Play tune");
    control("Mute track 1").click();
    expect(waves()).toEqual(["noise"]);
    control("Solo track 1").click();
    expect([waves(), text()]).toEqual([["square"], THEME]);
  });

  test("stops at the end when it does not loop, and when the editor is left", () => {
    const { audition, wait } = design();
    click("Loop tune");
    click("Play tune");
    audition.position = 0.8;
    wait();
    expect(audition.looping).toBeNull();
    click("Play tune");
    click("Code");
    expect(audition.looping).toBeNull();
  });

  test("says so if the studio is muted", () => {
    design();
    click("Mute");
    click("Play tune");
    expect(find(".tune-hint").textContent).toContain("muted");
  });
});

test("an effect is added beside music, and the next of its kind takes its place", () => {
  const { text, audition } = design();
  click("Coin");
  const first = text();
  click("Coin");
  expect(text()).not.toBe(first);
  expect(text()).toStartWith(THEME);
  expect(textsOf("[data-asset]")).toEqual(["theme", "coin-sound"]);
  click("Jump");
  expect(textsOf("[data-asset]")).toEqual(["theme", "coin-sound", "jump-sound"]);
  expect(audition.played).toHaveLength(3);
});

test("New tune adds a blank one, ready for the keys", () => {
  const { text } = design();
  click("Project");
  click("New tune");
  keys("Space");
  expect(text()).toMatch(/\(let new-tune\n {2}\(tune\/new 120\n.* "[A-G]#?\d \. \. \. \| /);
});

test("a computed part is pointed at, cannot be edited, and stops a WAV", () => {
  design(THEME.replace("150", "(* 2 75)"));
  expect(find(".design-notice").textContent).toContain("The tempo is computed");
  expect(field("Tempo").disabled).toBe(true);
  click("Save as WAV");
  expect(document.body.textContent).toContain("theme cannot be saved as a WAV. The tempo is computed");
});

test("a read-only tune plays, and an edit offers the fork", () => {
  const { audition, vfs } = openStudio(undefined, { [GAME]: THEME });
  open(GAME);
  click("Design");
  click("Play tune");
  expect(audition.looping).toHaveLength(2);
  send(field("Tempo"), "90", "change");
  expect([vfs.readText(GAME), field("Tempo").value]).toEqual([THEME, "150"]);
  expect(find(".banner").textContent).toMatch(/fork/i);
});
