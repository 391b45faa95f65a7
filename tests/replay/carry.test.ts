// Continue and Replay from here: the new code takes over the game's state.

import { describe, expect, test } from "bun:test";
import { readRecording } from "../../src/replay/recording/recording-file.ts";
import { FILES } from "../docs/shipped.ts";
import { holding, openSession, WALKER } from "./open-session.ts";

const FASTER = WALKER.replace("speed 1", "speed 10");

function walked(frames = 10) {
  const game = openSession(WALKER);
  game.play(frames, holding("ArrowRight"));
  return game;
}

/** Plays one frame, which does `play` to the ref `game`, and then edits the start. Gives the state, and what was said. */
function merged({ start, play, edited, top = "", editedTop = top }) {
  const source = (before, value) => `${before} (let game (ref/new ${value}))
    (gfx/on-frame (fn (t) (when (= t 0) (ref/update game (fn (g) ${play})))))`;
  const game = openSession(source(top, start));
  game.play(3);
  game.carry(source(editedTop, edited ?? start));
  const answer = (text) => (game.ask(text), game.host.output.at(-1).slice(2));
  return { ...game, answer, state: answer("(ref/get game)") };
}

describe("Continue", () => {
  test("a playing game goes on with the new code, and the timeline begins there", () => {
    const { host, view, play, carry, seek, events } = walked();
    carry(FASTER);
    expect([host.hud, view.state.kind, view.firstFrame]).toEqual(["10", "playing", 9]);
    play(2, holding("ArrowRight"));
    expect([host.hud, host.output.length, events]).toEqual(["30", 12, []]);
    seek(0);
    expect([host.hud, view.frame]).toEqual(["10", 9]);
  });

  test("a paused game runs the frame on show again, once, however many edits there are", () => {
    const { host, view, seek, carry } = walked();
    seek(5);
    carry(FASTER);
    expect([host.hud, view.frame, view.state.kind, host.output.length]).toEqual(["15", 5, "paused", 6]);
    carry(WALKER.replace("speed 1", "speed 100"));
    expect([host.hud, view.frame, view.length]).toEqual(["105", 5, 10]);
  });

  test("the new top level's prints, sounds and writes do not happen, and its size and music do", () => {
    const top = (n) => `(print "top") (sound/tone 440 9) (fs/write-text "a" "${n}") (gfx/size ${n} 100)
      (sound/music (list (list (list (list ${n} 100)) "sine" 0.5)))
      (gfx/on-frame (fn (t) (gfx/hud (list (gfx/width) (fs/read-text "a")))))`;
    const { host, play, carry } = openSession(top(200));
    play(2);
    carry(top(300));
    play(1);
    expect([host.output, host.sounds.length, host.hud, host.music[0].notes[0].hz]).toEqual([
      ["top"],
      1,
      '(list 300 "200")',
      300,
    ]);
  });

  test("music and a size that play has set stay, when the edit leaves the top level's alone", () => {
    const music = (hz) => `(sound/music (list (list (list (list ${hz} 100)) "sine" 0.5)))`;
    const source = `${music(100)} (gfx/on-frame (fn (t) (when (= t 0) ${music(500)} (gfx/size 50 50)) (gfx/hud (gfx/width))))`;
    const { host, play, carry } = openSession(source);
    play(2);
    carry(`${source} ; edited`);
    play(1);
    expect([host.music[0].notes[0].hz, host.hud]).toEqual([500, "50"]);
  });

  test("random numbers, wide characters and the picture carry on", () => {
    const source = (text) => `(let s (ref/new "")) (gfx/on-frame (fn (t)
      (when (= t 0) (ref/set s ${text})) (gfx/rect t 0 1 1) (print (math/rand) (len (ref/get s)))))`;
    const [straight, edited] = [0, 1].map(() => openSession(source('"🌱"')));
    straight.play(2);
    straight.pause();
    straight.step();
    edited.play(2);
    edited.pause();
    edited.carry(source('"a"'));
    edited.step();
    const rects = ({ host }) => host.canvas.filter(([name]) => name === "rect");
    expect([edited.host.output, rects(edited)]).toEqual([straight.host.output, rects(straight)]);
  });

  test.each(["(error 1)", "(gfx/on-frame (fn (t) (error 1)))"])(
    "after %s in the new code, the next edit has the old state",
    (broken) => {
      const { host, view, play, carry } = walked();
      carry(`(let x (ref/new 0)) ${broken}`);
      play(1);
      expect(view.state.kind).toBe("failed");
      carry(FASTER);
      play(1, holding("ArrowRight"));
      expect([Number(host.hud) >= 20, view.state.kind]).toEqual([true, "playing"]);
    },
  );

  test("a field that failing code removed comes back with its played value", () => {
    const source = (fields) => `(let g (ref/new (rec/new ${fields}))) (gfx/on-frame (fn (t)
      (let old (ref/get g)) (gfx/hud (get (ref/set g (rec/set old "n" (+ old.n 1))) "n"))))`;
    const { host, play, pause, carry } = openSession(source('"n" 0'));
    play(5);
    pause();
    carry(source('"m" 0'));
    carry(source('"n" 0'));
    expect(host.hud).toBe("5");
  });

  test("the ref inside run-game is matched", () => {
    const source = FILES["/system/games/03-platformer.tw"];
    const { host, events, view, play, carry } = openSession(source, { files: FILES });
    play(60, holding("ArrowRight"));
    const { hud } = host;
    carry(`${source}\n; edited`);
    play(1);
    expect([events, view.firstFrame, host.hud.replace(/\d+/g, "")]).toEqual([
      [],
      59,
      hud.replace(/\d+/g, ""),
    ]);
  });

  test("the saved recording has all the input, and says where the code changed", () => {
    const { view, play, carry } = walked();
    carry(FASTER);
    play(5);
    let saved;
    view.saveRecording("main.tw", (text) => (saved = readRecording(text).recording));
    expect([saved.length, saved.codeChangedAt]).toEqual([15, 10]);
  });
});

describe("the merge", () => {
  test("takes the new start where play changed nothing, and play's value where it did", () => {
    const { state, events } = merged({
      start: '(rec/new "x" 0 "speed" 1 "hero" (rec/new "hp" 3 "size" 8) "gone" 1 "spent" 1)',
      play: '(rec/set (rec/remove (set-in g (list "hero" "hp") 2) "spent") "x" 50 "gone" 2 "found" true)',
      edited: '(rec/new "x" 5 "speed" 2 "hero" (rec/new "hp" 3 "size" 9) "spent" 2 "fresh" 7)',
    });
    expect(state).toBe('(rec/new "x" 50 "speed" 2 "hero" (rec/new "hp" 2 "size" 9) "found" true "fresh" 7)');
    expect(events).toEqual(["both changed game.x"]);
  });

  test("treats a list as one value, which play has not changed if it is equal", () => {
    const lists = { start: "(list 1 2)", edited: "(list 1 2 3)" };
    expect(merged({ ...lists, play: "(list 1 2)" }).state).toBe("(list 1 2 3)");
    expect(merged({ ...lists, play: "(list 9 2)" }).state).toBe("(list 9 2)");
  });

  test("treats a sprite as one value", () => {
    const sprite = (colour, row) => `(sprite/new (rec/new "a" "${colour}") (list "${row}"))`;
    const { answer } = merged({
      start: sprite("red", "a"),
      play: sprite("red", "aa"),
      edited: sprite("blue", "a"),
    });
    expect(answer(`(= (ref/get game) ${sprite("red", "aa")})`)).toBe("true");
  });

  test("merges a tile map cell by cell, at the new size", () => {
    const map = (rows) => `(tiles/new 8 (rec/new) (list ${rows}))`;
    const { answer, events } = merged({
      start: map('"o.o" "###"'),
      play: '(tiles/set g 0 0 ".")',
      edited: map('"o#o." "####" "####"'),
    });
    expect([answer(`(= (ref/get game) ${map('".#o." "####" "####"')})`), events]).toEqual(["true", []]);
  });

  test("copies refs that play made, with their sharing and their cycles, and matches those of the top level", () => {
    const { answer } = merged({
      top: "(let score (ref/new 0))",
      start: "nil",
      play: "(do (let r (ref/new nil)) (ref/set r r) (list r r score))",
    });
    expect(
      answer(
        "(do (let g (ref/get game)) (list (= (get g 0) (get g 1) (ref/get (get g 0))) (= (get g 2) score)))",
      ),
    ).toBe("(list true true)");
  });

  test("gives a top-level function its new code, and keeps a library function", () => {
    const { answer } = merged({
      top: "(let act (fn () 1))",
      editedTop: "(let act (fn () 2))",
      start: "nil",
      play: "(list act +)",
    });
    expect(answer("((get (ref/get game) 1) ((get (ref/get game) 0)) 10)")).toBe("12");
  });

  test("gives a frame callback that play has replaced its new code", () => {
    const source = (word) =>
      `(let level (fn (t) (gfx/hud "${word}"))) (gfx/on-frame (fn (t) (gfx/on-frame level)))`;
    const { host, play, carry, view } = openSession(source("old"));
    play(3);
    carry(source("new"));
    play(1);
    expect([host.hud, view.firstFrame]).toEqual(["new", 2]);
  });

  test("copes with very deep data", () => {
    const { answer } = merged({
      start: "nil",
      play: "(list/reduce (list/range 0 50000) nil (fn (rest i) (list i rest)))",
    });
    expect(answer("(get (ref/get game) 0)")).toBe("49999");
  });
});

describe("state that cannot be carried is named, and replayed from the start", () => {
  test.each([
    [
      { start: "nil", play: '(rec/new "foes" (list 1 (fn () t)))' },
      "`game.foes[1]` holds a function that has no top-level name",
    ],
    [
      {
        top: "(let act (fn () 1)) (let pick (fn () act))",
        editedTop: "(let pick (fn () 1))",
        start: "nil",
        play: "(pick)",
      },
      "`act`, which the new code does not have",
    ],
    [
      { start: "(list (ref/new 1))", edited: "(list (ref/new 1) (ref/new 2))", play: "g" },
      "`game` made 2 refs, and now makes 3",
    ],
  ])("%p", (versions, problem) => {
    const { events, view } = merged(versions);
    expect([events, view.firstFrame, view.frame]).toEqual([[expect.stringContaining(problem)], 0, 2]);
  });

  test("a ref that was renamed", () => {
    const { host, events, carry } = walked();
    carry(FASTER.replaceAll(/\bx\b/g, "y"));
    expect([events, host.hud]).toEqual([
      [expect.stringContaining("`x` holds some of the game's state")],
      "100",
    ]);
  });
});

describe("Replay from here", () => {
  test("an edit replays only from the mark, each time, until the mark is cleared", () => {
    const { host, session, view, seek, edit } = walked();
    seek(5);
    session.setMark(view.frame);
    seek(9);
    edit(FASTER);
    expect([host.hud, view.frame, view.firstFrame, view.mark]).toEqual(["46", 9, 5, 5]);
    edit(WALKER.replace("speed 1", "speed 2"));
    expect([host.hud, host.output.length]).toEqual(["14", 10]);
    session.setMark(null);
    edit(FASTER);
    expect([host.hud, view.firstFrame, view.codeChangedAt]).toEqual(["100", 0, null]);
  });

  test("edits that overtake one another end with the last", () => {
    const { host, session, pause, startEdit, edit } = walked(50);
    pause();
    session.setMark(39);
    host.tick = 5;
    for (let turns = 0; turns < 12; turns++) {
      startEdit(WALKER.replace("speed 1", "speed 7"));
      for (let turn = 0; turn < turns; turn++) host.runTasks();
    }
    edit(FASTER);
    expect(host.hud).toBe("140");
  });
});

test("while an edit is replayed from the start, Continue can still take the old code's state", () => {
  const { host, view, pause, startEdit, carry } = walked(50);
  pause();
  host.tick = 5;
  startEdit(FASTER);
  for (let turn = 0; turn < 4; turn++) host.runTasks();
  expect(view.replayMs).toBeCloseTo(2.5);
  carry(FASTER);
  expect([host.hud, view.frame, view.replayMs]).toEqual(["59", 49, null]);
});

describe("the music of a playing game", () => {
  const tuned = (hz, rest = "") =>
    `(sound/music (list (list (list (list ${hz} 100)) "sine" 0.5))) ${WALKER} ${rest}`;

  test("is not silenced by Continue", () => {
    const { host, play, carry } = openSession(tuned(200));
    play(2);
    carry(tuned(200, "; edited"));
    play(2);
    expect([host.timesSilenced, host.music[0].notes[0].hz]).toEqual([0, 200]);
  });

  test.each([
    ["has none", WALKER],
    ["fails", tuned(200, "(error 1)")],
  ])("ends if the new code %s", (_, edited) => {
    const { host, play, carry } = openSession(tuned(200));
    play(2);
    carry(edited);
    expect(host.music).toBeNull();
  });
});

test("Continue at the timeline's first frame, which old code played, goes on to the next", () => {
  const { host, view, play, carry, seek } = walked();
  carry(FASTER);
  play(3, holding("ArrowRight"));
  seek(0);
  carry(WALKER.replace("speed 1", "speed 100"));
  expect([host.hud, view.frame]).toEqual(["110", 10]);
});

test("a prompt name that holds old code is left out, and named", () => {
  const { view, ask, carry } = walked();
  ask("(let kept (list x)) (let old (fn () speed))");
  carry(FASTER);
  expect(view.carried).toEqual({ conflicts: [], lostNames: ["old"] });
});

test("new code with no frame callback is replayed from the start, so that its prints show", () => {
  const { host, events, carry } = walked();
  carry('(print "plain")');
  expect([host.output, events]).toEqual([["plain"], ["the new code sets no frame callback", "done"]]);
});

test("forms that begin alike are not matched by guesswork when there are more of them", () => {
  const source = `(do ${WALKER})`;
  const { host, events, play, carry } = openSession(source);
  play(5, holding("ArrowRight"));
  carry(`(do (ref/new 0)) ${source}`);
  expect([host.hud, events]).toEqual(["5", [expect.stringContaining("`(do …)` made refs in 1 place")]]);
});

test("a hud that only the top level sets is the new code's", () => {
  const source = (text) => `(gfx/hud "${text}") (gfx/on-frame (fn (t) nil))`;
  const { host, play, carry } = openSession(source("old"));
  play(3);
  carry(source("new"));
  expect(host.hud).toBe("new");
});
