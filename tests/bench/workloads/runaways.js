// Programs that try to hold the page. None of them ever ends.

const forever = (setup, body) => `${setup}\n(let again (fn (i) ${body} (again (+ i 1))))\n(again 0)`;
const MILLION = "(let xs (list/shuffle (list/range 1000000)))";
const SHARED = "(let double (fn (n x) (if (= n 0) x (double (- n 1) (list x x)))))";

export const RUNAWAYS = {
  "an endless loop": forever("", ""),
  "exponential recursion": "(let fib (fn (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))) (fib 100)",
  "a flood of print": forever("", '(print "line" i)'),
  "a flood of drawing": forever("", "(gfx/circle (% i 640) (% i 480) 20)"),
  "a flood of fs/write-text": forever(
    "",
    '(fs/write-text (str "flood/" (% i 300) ".txt") (str/repeat "x" 1000))',
  ),
  "a frame that never ends": "(let spin (fn () (spin))) (gfx/on-frame (fn (t) (spin)))",
  "a frame of 100,000 circles":
    "(gfx/on-frame (fn (t) (gfx/clear 0 0 0) (times 100000 (fn (i) (gfx/circle (% i 640) (% i 479) 8)))))",
  "sorting a million items": forever(MILLION, "(list/sort xs)"),
  "joining a million items": forever(MILLION, '(str/join xs ",")'),
  "splitting a million items": forever('(let text (str/repeat "word," 1000000))', '(str/split text ",")'),
  "comparing a million items": forever(`${MILLION} (let ys (list/map xs +))`, "(= xs ys)"),
  "printing a million items": forever(MILLION, "(print xs)"),
  "comparing 2^60 shared leaves": `${SHARED} (= (double 60 1) (double 60 1))`,
  // It would end at the limit on strings, so this stays just under that, again and again.
  "printing shared leaves": forever(SHARED, "(print (double 22 1))"),
  "a 50,000,000-character string": forever(
    "",
    '(let s (str/repeat "ab" 25000000)) (print s) (= s (str/upper s)) (str/contains? s "c") (gfx/text s 0 0)',
  ),
};
