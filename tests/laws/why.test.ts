// Holds each question about a play to what was seen while that play was live, a frame at a time.

import { expect } from "bun:test";
import fc from "fast-check";
import { pointsOn } from "../../src/replay/why/coverage.ts";
import { holding, openSession, probedBuild } from "../replay/open-session.ts";
import { law } from "./law.ts";

const SOURCE = `(let game (ref/new (rec/new "hero" (rec/new "x" 0) "luck" 0)))
(let move (fn (by) (ref/update game (fn (g) (set-in g (list "hero" "x") (+ g.hero.x by))))))
(gfx/on-frame (fn (t)
  (if (input/key-down? "ArrowRight")
    (move 1)
    (move (if (input/key-down? "ArrowLeft") -1 0)))
  (ref/update game (fn (g) (rec/set g "luck" (math/rand))))
  (fs/write-text "save" (str (ref/get game)))
  (gfx/clear 0 0 t)
  (print (ref/get game))
  (gfx/hud (get-in (ref/get game) (list "hero" "x")))))`;
const X = '(get-in (ref/get game) (list "hero" "x"))';
const EFFECTS = `(move 100) (print 1) (gfx/rect 1 2 3 4) (gfx/hud "no") (math/rand) (sound/tone 440 9)
  (fs/write-text "save" "no") (fs/read-text "other") (gfx/on-frame (fn (t) nil))`;
const WATCHES = [
  X,
  `(> ${X} 0)`,
  EFFECTS,
  `${EFFECTS} (assert false)`,
  "(let spin (fn () (move 1) (spin))) (spin)",
];

const keys = fc.array(fc.constantFrom("ArrowRight", "ArrowLeft", "a", "a"), { minLength: 2, maxLength: 30 });
const script = fc.record({
  keys,
  moreKeys: keys,
  stops: fc.array(fc.nat(60), { minLength: 2, maxLength: 4 }),
});

function playKeys(game, names) {
  const xs = names.map(
    (name) => (game.play(1, holding(name)), game.session.questions.catchUp(), Number(game.host.hud)),
  );
  game.pause();
  return xs;
}

function observe({ host, view, recording }) {
  const { output, hud, canvas, sounds } = host;
  const files = [host.readText("/workspace/save"), [...recording.files.keys()]];
  return structuredClone({ output, hud, canvas, sounds, files, frame: view.frame, state: view.state.kind });
}

law("a search agrees with the live play, and leaves the session as it was", 15, script, (given) => {
  const [game, plain] = [openSession(SOURCE), openSession(SOURCE)];
  const { questions } = game.session;
  const probed = probedBuild(game);
  const both = (act) => [game, plain].map(act)[0];
  const answerOf = (ask) => {
    let answer;
    ask((result) => (answer = result));
    game.play(0);
    expect(observe(game)).toEqual(observe(plain));
    return answer;
  };
  let xs = both((each) => playKeys(each, given.keys));
  let held = given.keys;

  for (const [round, stop] of given.stops.entries()) {
    const shown = stop % xs.length;
    both((each) => each.seek(shown));
    const frames = [...xs.keys()];
    const changes = frames.filter((frame) => frame <= shown && xs[frame] !== (xs[frame - 1] ?? 0));
    const change = answerOf((done) =>
      questions.findLastChange({ path: ["game", "hero", "x"], probed }, done),
    );
    expect(change.frame).toBe(changes.at(-1) ?? -1);

    const rises = frames.filter((frame) => xs[frame] > 0 && !(xs[frame - 1] > 0));
    const nearest = [
      rises.findLast((frame) => frame < shown) ?? null,
      rises.find((frame) => frame > shown) ?? null,
    ];
    const find = () =>
      [-1, 1].map((way) => answerOf((done) => questions.find(questions.watches[1], way, done)));
    // The first search replays the game. The second has the survey's samples.
    questions.setWatches(WATCHES);
    expect(find()).toEqual(nearest);
    answerOf(() => questions.cover(probed));
    expect(find()).toEqual(nearest);
    expect(questions.watches[0].samples).toEqual(xs);
    const { coverage } = questions;
    expect(coverage.framesOf(pointsOn(probed, "/workspace/main.tw", 5))).toEqual(
      held.map((key) => key === "ArrowRight"),
    );
    answerOf(() => questions.watches.map((watch) => questions.read(watch)));

    if (round > 0) continue;
    both((each) => each.session.play());
    xs = [...xs.slice(0, shown + 1), ...both((each) => playKeys(each, given.moreKeys))];
    held = [...held.slice(0, shown + 1), ...given.moreKeys];
  }
});
