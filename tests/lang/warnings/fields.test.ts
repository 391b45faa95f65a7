import { test } from "bun:test";
import { expectNoWarning, expectWarning } from "./check.ts";

const BALL = `(let ball (rec/new "speed" 3 "vx" 1 "pos" (rec/new "x" 1 "y" 2) "alive?" true)) (print ball.speed)\n`;

test.each([
  ["ball.«sped»", "speed"],
  ["ball.«xv»", "vx"],
  ["ball.«alive»", "alive?"],
  ["ball.«pso».x", "pos"],
  ["ball.pos.«xx»", "x"],
  ["(list/map (list ball) (fn (b) b.«speeed»))", "speed"],
  ['(get ball «"sped"»)', '"speed"'],
  ['(rec/get ball «"seped"» 0)', '"speed"'],
  ['(rec/has? ball «"spede"»)', '"speed"'],
  ['(rec/remove ball «"sped"»)', '"speed"'],
  ['(rec/update ball «"sped"» -)', '"speed"'],
  ['(get-in ball (list «"ps"» "x"))', '"pos"'],
  ['(update-in ball (list "pos" «"yy"») -)', '"y"'],
  ['(let c (tiles/at (tiles/new 8 (rec/new) "#") 0 0)) c.«colum»', "column"],
  ["(let unused (fn (b) b.«sped»))", "speed"],
])("%s reads a field that no record has", (source, mended) =>
  expectWarning(BALL + source, "no record", mended),
);

test.each([
  '(rec/set ball «"sped"» 1)',
  '(set-in ball (list «"speeed"») 1)',
  '(print (rec/set ball «"sped"» 1))',
  '(let balls (list ball (rec/new «"sped"» 1)))',
])("%s sets a field that nothing reads", (source) =>
  expectWarning(BALL + source, "nothing reads", '"speed"'),
);

test("when several reads agree, the slip is where the record is made", () => {
  expectWarning('(let b (rec/new «"sped"» 1)) (print b.speed b.speed)', "nothing reads", '"speed"');
});

test.each([
  '(let data (json/read "{}")) (print data.speeds data.pos.xx)',
  '(let both (rec/merge ball (json/read "{}"))) (print both.speeds)',
  '(let b (rec/set ball (str "speed" "s") 1)) (print b.speeds)',
  '(let put (fn (r k) (rec/set r k 1))) (let b (put ball "speeds")) (print b.speeds)',
  '(let b (list/reduce (str/split "speeds a" " ") ball (fn (r k) (rec/set r k 1)))) (print b.speeds)',
  '(let b (apply rec/new (list "speeds" 1))) (print b.speeds)',
  '(let path (str/split "pos xx" " ")) (let b (set-in ball path 1)) (print b.pos.xx)',
  '(when (rec/has? ball "speeds") (print ball.speeds))',
  '(print (get ball "mass") (get ball "vy") (rec/has? ball.pos "z") (rec/get ball "speed2" 0))',
  '(let b (rec/set ball "vy" 1 "speed-x" 2))',
  '(print (rec/set ball "speeds" (list 1)))',
  '(let other (rec/new "speeds" 1 "seed" 2))',
  "(let f (fn (p) (if (= (len p) 3) p.z 0))) (f ball.pos)",
  '(let r (rec/new "rows" 1 "chars" 2 "ids" 3)) (list/each (tiles/find (tiles/new 8 (rec/new) "#") "#") (fn (c) (print c.row c.char)))',
  '(let r (rec/new "ids" 3)) (list/each (input/touches) (fn (t) (print t.id)))',
  '(let t (tune/track "sine" 1 "C4")) (let r (rec/new "step" 1)) (print t.steps)',
  '(print (rec/set (rec/new "cat" 1) "cart" 2))',
  '(let a (rec/new "state" 1 "pos" 2)) (print (rec/set a "stats" 2 "pose" 3) a.state a.pos)',
  '(let length (fn (s) (if (= s.kind "line") s.x2 s.r))) (length (rec/new "kind" "oval" "x" 1 "rx" 2))',
  '(print (rec/has? ball "Speed") (rec/has? ball "speeds") (rec/get ball "spend" 0))',
  '(let b (rec/set ball "speeds" 1))',
  '(let game (or (json/read nil) (rec/new "score" 0))) (print (json/write game) game.scores)',
  "(let unused (fn (shop) shop.speeds))",
])("%s is right", (source) => expectNoWarning(BALL + source));

test("a program's own save has the fields that it saved", () => {
  const game = '(let game (or (json/read nil) (rec/new "score" 0))) (print (json/write game) game.«scroe»)';
  expectWarning(game, "no record", "score");
});

test("a file of definitions may read records that are made elsewhere", () => {
  expectNoWarning('(let new-bag (fn () (rec/new "item" 1))) (let count (fn (shop) (len shop.items)))');
});

const TANGLED = `(let put (fn (state path value) (set-in state path value)))
(let start (rec/new "hero" (rec/new "health" 3 "name" (str 1)) "steps" (list (rec/new "path" (list "hero" "health")))))
(let field (fn (state key) (get state key)))
(let step (get (field start "steps") 0))
(let game (put start (push step.path (field start.hero "name")) 1))
`;

test("a state that is changed along computed paths still has its misspelt fields found", () => {
  expectWarning(`${TANGLED}(print game.hero.«helth»)`, "no record", "health");
  expectNoWarning(`${TANGLED}(print game.hero.names game.hero.wealth)`);
  expectNoWarning(`${TANGLED}(let more (put game (str/split "hero helth" " ") 1)) (print more.hero.helth)`);
  expectNoWarning(`${TANGLED}(let more (rec/merge game (json/read nil))) (print more.hero.helth)`);
});
