// One program for each operation of the cost table. Each makes about `n` calls on data of size `n`, and its value is `n`.

const LOOP = "(let loop (fn (i x f) (if (= i n) x (loop (+ i 1) (f x i) f))))";
const LIST = `${LOOP} (let xs (list/range n))`;
const RECORD = `${LOOP} (let r (loop 0 (rec/new) (fn (r i) (rec/set r (str i) 1))))`;
const TEXT = `${LOOP} (let text (str/repeat "a🌱" (/ n 2)))`;

export const GROWTH = [
  ["len of a string", 200_000, `${TEXT} (loop 0 0 (fn (_ i) (len text)))`],
  ["get in a string", 200_000, `${TEXT} (loop 0 0 (fn (sum i) (+ sum (len (get text i)))))`],
  [
    "len and get in a list",
    500_000,
    `${LIST} (loop 0 0 (fn (sum i) (+ sum (- (get xs i) i) (/ (len xs) n))))`,
  ],
  ["push", 500_000, `${LOOP} (len (loop 0 (list) push))`],
  ["push on an old version", 200_000, `${LIST} (- (len (loop 0 xs (fn (_ i) (push xs i)))) 1)`],
  ["list/cons", 200_000, `${LOOP} (len (loop 0 (list) (fn (xs i) (list/cons i xs))))`],
  [
    "list/head and list/tail",
    500_000,
    `${LIST} (- n (len (loop 0 xs (fn (rest i) (list/head rest) (list/tail rest)))))`,
  ],
  ["list/set", 200_000, `${LIST} (len (loop 0 xs (fn (xs i) (list/set xs (% (* i 31) n) i))))`],
  ["list/set on an old version", 200_000, `${LIST} (len (loop 0 xs (fn (_ i) (list/set xs i 0))))`],
  ["rec/set", 10_000, `${RECORD} (len r)`],
  ["rec/get", 10_000, `${RECORD} (loop 0 0 (fn (sum i) (+ sum (rec/get r (str i)))))`],
  [
    "rec/set on an old version",
    10_000,
    `${RECORD} (- (len (loop 0 r (fn (_ i) (rec/set r (str "new" i) 1)))) 1)`,
  ],
];

/** Source text for the compiler's own growth. */
export const SOURCES = [
  [
    "compiling functions",
    300,
    (n) => many(n, (i) => `(let f${i} (fn (r k) (if (< k ${i}) r.x (+ 1 (f${i} r (- k 1))))))`),
  ],
  ["compiling one wide list", 3000, (n) => `(let f (fn (x) x)) (list ${many(n, (i) => `(f ${i})`)})`],
  ["compiling one long body", 1000, (n) => `(fn (f x0) ${many(n, (i) => `(let x${i + 1} (f x${i}))`)})`],
];

function many(n, line) {
  return Array.from({ length: n }, (_, i) => line(i)).join("\n");
}
