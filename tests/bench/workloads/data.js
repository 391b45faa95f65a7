// Lists, records and strings. The twins copy on update, by spread, as JavaScript does when its data is immutable.

export const DATA = [
  {
    name: "map, filter, reduce",
    n: 500,
    twig: `
      (let xs (list/range 10000))
      (let pass (fn (total round)
        (let scaled (list/map xs (fn (x) (+ (* x 3) round))))
        (let even (list/filter scaled (fn (x) (= (% x 2) 0))))
        (+ total (list/reduce even 0 +))))
      (list/reduce (list/range n) 0 pass)`,
    js(n) {
      const xs = Array.from({ length: 10000 }, (_, i) => i);
      let total = 0;
      for (let round = 0; round < n; round++) {
        total += xs
          .map((x) => x * 3 + round)
          .filter((x) => x % 2 === 0)
          .reduce((a, b) => a + b, 0);
      }
      return total;
    },
  },
  {
    name: "sorting",
    n: 150_000,
    twig: `
      (let people (list/map (list/range n) (fn (i) (rec/new "id" i "score" (% (* i 7919) 10007)))))
      (let ranked (list/sort-by people (fn (person) person.score)))
      (let ids (list/sort (list/map ranked (fn (person) person.id))))
      (+ (rec/get (get ranked 100) "id") (list/last ids))`,
    js(n) {
      const people = Array.from({ length: n }, (_, id) => ({ id, score: (id * 7919) % 10007 }));
      const ranked = people.toSorted((a, b) => a.score - b.score);
      const ids = ranked.map((person) => person.id).toSorted((a, b) => a - b);
      return ranked[100].id + ids.at(-1);
    },
  },
  {
    name: "n-body on records",
    n: 60_000,
    twig: `
      (let start (list/map (list/range 5) (fn (i)
        (rec/new "x" (* i 1.5) "y" (- (* i i 0.25) 1.1) "vx" 0.1 "vy" (* i 0.1) "mass" (+ i 0.5)))))
      (let pull (fn (body other)
        (let dx (- other.x body.x))
        (let dy (- other.y body.y))
        (let d2 (+ (* dx dx) (* dy dy) 0.01))
        (let force (/ (* other.mass 0.001) (* d2 (math/sqrt d2))))
        (rec/set body "vx" (+ body.vx (* dx force)) "vy" (+ body.vy (* dy force)))))
      (let move (fn (body) (rec/set body "x" (+ body.x (* body.vx 0.001)) "y" (+ body.y (* body.vy 0.001)))))
      (let step (fn (bodies) (list/map bodies (fn (body) (move (list/reduce bodies body pull))))))
      (let run (fn (i bodies) (if (= i n) bodies (run (+ i 1) (step bodies)))))
      (list/reduce (run 0 start) 0 (fn (sum body) (+ sum body.x)))`,
    js(n) {
      let bodies = [0, 1, 2, 3, 4].map((i) => ({
        x: i * 1.5,
        y: i * i * 0.25 - 1.1,
        vx: 0.1,
        vy: i * 0.1,
        mass: i + 0.5,
      }));
      function pull(body, other) {
        const dx = other.x - body.x;
        const dy = other.y - body.y;
        const d2 = dx * dx + dy * dy + 0.01;
        const force = (other.mass * 0.001) / (d2 * Math.sqrt(d2));
        return { ...body, vx: body.vx + dx * force, vy: body.vy + dy * force };
      }
      const move = (body) => ({ ...body, x: body.x + body.vx * 0.001, y: body.y + body.vy * 0.001 });
      const step = (all) => all.map((body) => move(all.reduce(pull, body)));
      for (let i = 0; i < n; i++) bodies = step(bodies);
      return bodies.reduce((sum, body) => sum + body.x, 0);
    },
  },
  {
    name: "search tree of records",
    n: 100_000,
    twig: `
      (let insert (fn (tree key)
        (cond
          ((nil? tree) (rec/new "key" key "left" nil "right" nil))
          ((< key tree.key) (rec/set tree "left" (insert tree.left key)))
          ((> key tree.key) (rec/set tree "right" (insert tree.right key)))
          (else tree))))
      (let weigh (fn (tree depth)
        (if (nil? tree) 0 (+ depth (weigh tree.left (+ depth 1)) (weigh tree.right (+ depth 1))))))
      (let grow (fn (i key tree) (if (= i n) tree (grow (+ i 1) (% (+ (* key 75) 74) 65537) (insert tree key)))))
      (weigh (grow 0 1 nil) 1)`,
    js(n) {
      function insert(tree, key) {
        if (tree === null) return { key, left: null, right: null };
        if (key < tree.key) return { ...tree, left: insert(tree.left, key) };
        if (key > tree.key) return { ...tree, right: insert(tree.right, key) };
        return tree;
      }
      function weigh(tree, depth) {
        return tree === null ? 0 : depth + weigh(tree.left, depth + 1) + weigh(tree.right, depth + 1);
      }
      let tree = null;
      for (let i = 0, key = 1; i < n; i++, key = (key * 75 + 74) % 65537) tree = insert(tree, key);
      return weigh(tree, 1);
    },
  },
  {
    name: "binary trees of lists",
    n: 150,
    twig: `
      (let build (fn (depth) (if (= depth 0) (list nil nil) (list (build (- depth 1)) (build (- depth 1))))))
      (let nodes (fn (tree) (if (nil? (get tree 0)) 1 (+ 1 (nodes (get tree 0)) (nodes (get tree 1))))))
      (list/reduce (list/range n) 0 (fn (total _) (+ total (nodes (build 13)))))`,
    js(n) {
      const build = (depth) => (depth === 0 ? [null, null] : [build(depth - 1), build(depth - 1)]);
      const nodes = (tree) => (tree[0] === null ? 1 : 1 + nodes(tree[0]) + nodes(tree[1]));
      let total = 0;
      for (let i = 0; i < n; i++) total += nodes(build(13));
      return total;
    },
  },
  {
    name: "grid of cells (Life)",
    n: 300,
    twig: `
      (let size 64)
      (let cell (fn (grid x y) (get (get grid (% y size)) (% x size))))
      (let neighbours (fn (grid x y)
        (+ (cell grid (- x 1) (- y 1)) (cell grid x (- y 1)) (cell grid (+ x 1) (- y 1))
          (cell grid (- x 1) y) (cell grid (+ x 1) y)
          (cell grid (- x 1) (+ y 1)) (cell grid x (+ y 1)) (cell grid (+ x 1) (+ y 1)))))
      (let step (fn (grid _)
        (list/map-indexed grid (fn (row y)
          (list/map-indexed row (fn (alive x)
            (let around (neighbours grid x y))
            (if (or (= around 3) (and (= around 2) (= alive 1))) 1 0)))))))
      (let start (list/map (list/range size) (fn (y)
        (list/map (list/range size) (fn (x) (if (< (% (+ (* x x 7) (* y y y) (* x y)) 11) 4) 1 0))))))
      (list/reduce (list/reduce (list/range n) start step) 0 (fn (sum row) (+ sum (apply + row))))`,
    js(n) {
      const size = 64;
      const cell = (grid, x, y) => grid[(y + size) % size][(x + size) % size];
      const neighbours = (grid, x, y) =>
        cell(grid, x - 1, y - 1) +
        cell(grid, x, y - 1) +
        cell(grid, x + 1, y - 1) +
        cell(grid, x - 1, y) +
        cell(grid, x + 1, y) +
        cell(grid, x - 1, y + 1) +
        cell(grid, x, y + 1) +
        cell(grid, x + 1, y + 1);
      const step = (grid) =>
        grid.map((row, y) =>
          row.map((alive, x) => {
            const around = neighbours(grid, x, y);
            return around === 3 || (around === 2 && alive === 1) ? 1 : 0;
          }),
        );
      const indices = Array.from({ length: size }, (_, i) => i);
      let grid = indices.map((y) => indices.map((x) => ((x * x * 7 + y * y * y + x * y) % 11 < 4 ? 1 : 0)));
      for (let i = 0; i < n; i++) grid = step(grid);
      return grid.flat().reduce((a, b) => a + b, 0);
    },
  },
  {
    name: "indexing a long list",
    n: 600_000,
    twig: `
      (let xs (list/map (list/range 100000) (fn (i) (* i 3))))
      (let search (fn (wanted low high)
        (let middle (math/floor (/ (+ low high) 2)))
        (cond
          ((>= low high) low)
          ((< (get xs middle) wanted) (search wanted (+ middle 1) high))
          (else (search wanted low middle)))))
      (let go (fn (i total) (if (= i n) total (go (+ i 1) (+ total (search (% (* i 31) 300000) 0 (len xs)))))))
      (go 0 0)`,
    js(n) {
      const xs = Array.from({ length: 100000 }, (_, i) => i * 3);
      function search(wanted) {
        let low = 0;
        let high = xs.length;
        while (low < high) {
          const middle = Math.floor((low + high) / 2);
          if (xs[middle] < wanted) low = middle + 1;
          else high = middle;
        }
        return low;
      }
      let total = 0;
      for (let i = 0; i < n; i++) total += search((i * 31) % 300000);
      return total;
    },
  },
  {
    name: "small lists (queens)",
    n: 10,
    twig: `
      (let safe? (fn (queens column distance)
        (or (list/empty? queens)
          (do
            (let gap (math/abs (- (list/head queens) column)))
            (and (!= gap 0) (!= gap distance) (safe? (list/tail queens) column (+ distance 1)))))))
      (let columns (list/range n))
      (let place (fn (queens)
        (if (= (len queens) n)
          1
          (list/reduce columns 0 (fn (found column)
            (if (safe? queens column 1) (+ found (place (list/cons column queens))) found))))))
      (place (list))`,
    js(n) {
      function isSafe(queens, column) {
        for (let i = 0; i < queens.length; i++) {
          const gap = Math.abs(queens[i] - column);
          if (gap === 0 || gap === i + 1) return false;
        }
        return true;
      }
      const columns = Array.from({ length: n }, (_, i) => i);
      const place = (queens) =>
        queens.length === n
          ? 1
          : columns.reduce(
              (found, column) => (isSafe(queens, column) ? found + place([column, ...queens]) : found),
              0,
            );
      return place([]);
    },
  },
  {
    name: "strings",
    n: 60,
    twig: `
      (let vowels (fn (text i found)
        (cond
          ((= i (len text)) found)
          ((str/contains? "AEIOU" (get text i)) (vowels text (+ i 1) (+ found 1)))
          (else (vowels text (+ i 1) found)))))
      (let pass (fn (total round)
        (let text (str/join (list/map (list/range 3000) (fn (i) (str "word" (+ i round)))) " "))
        (let loud (list/map (str/split text " ") (fn (word) (str/upper (str/slice word 1)))))
        (+ total (vowels (str/replace (str/join loud "") "RD1" "a") 0 0))))
      (list/reduce (list/range n) 0 pass)`,
    js(n) {
      let total = 0;
      for (let round = 0; round < n; round++) {
        const text = Array.from({ length: 3000 }, (_, i) => `word${i + round}`).join(" ");
        const loud = text.split(" ").map((word) => word.slice(1).toUpperCase());
        const joined = loud.join("").replaceAll("RD1", "a");
        for (let i = 0; i < joined.length; i++) if ("AEIOU".includes(joined[i])) total++;
      }
      return total;
    },
  },
];

export const DICTIONARY = [
  {
    name: "dictionary",
    n: 20_000,
    twig: `
      (let tally (fn (counts i)
        (let key (str "w" (% (* i 7) 500)))
        (rec/set counts key (+ (rec/get counts key 0) 1))))
      (let counts (list/reduce (list/range n) (rec/new) tally))
      (+ (len counts) (rec/get counts "w7"))`,
    js(n) {
      let counts = {};
      for (let i = 0; i < n; i++) {
        const key = `w${(i * 7) % 500}`;
        counts = { ...counts, [key]: (counts[key] ?? 0) + 1 };
      }
      return Object.keys(counts).length + counts.w7;
    },
  },
];
