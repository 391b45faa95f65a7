// Six of the workloads in the peers' languages, each written the way that its own users would: Lua loops and updates in place.
// Fengari and BiwaScheme are hundreds of times slower than JavaScript, so they meet Twig at the size `small`.

export const PEER_PROGRAMS = {
  fib: {
    n: 30,
    small: 24,
    clojure: `(defn fib [k] (if (< k 2) k (+ (fib (- k 1)) (fib (- k 2))))) (fib n)`,
    lua: `local function fib(k) if k < 2 then return k end return fib(k - 1) + fib(k - 2) end return fib(n)`,
    scheme: `(define (fib k) (if (< k 2) k (+ (fib (- k 1)) (fib (- k 2))))) (fib n)`,
  },
  tak: {
    n: 8,
    small: 6,
    clojure: `
      (defn tak [x y z] (if (< y x) (recur (tak (dec x) y z) (tak (dec y) z x) (tak (dec z) x y)) z))
      (tak (* 3 n) (* 2 n) n)`,
    lua: `
      local function tak(x, y, z)
        if y < x then return tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) end
        return z
      end
      return tak(3 * n, 2 * n, n)`,
    scheme: `
      (define (tak x y z) (if (< y x) (tak (tak (- x 1) y z) (tak (- y 1) z x) (tak (- z 1) x y)) z))
      (tak (* 3 n) (* 2 n) n)`,
  },
  "float loop (Mandelbrot)": {
    n: 400,
    small: 30,
    clojure: `
      (defn steps [cx cy]
        (loop [x 0 y 0 i 0]
          (if (or (== i 200) (> (+ (* x x) (* y y)) 4))
            i
            (recur (+ (- (* x x) (* y y)) cx) (+ (* (* 2 x) y) cy) (inc i)))))
      (loop [p 0 total 0]
        (if (== p (* n n))
          total
          (recur (inc p) (+ total (steps (- (/ (* 3 (rem p n)) n) 2) (- (/ (* 2 (quot p n)) n) 1))))))`,
    lua: `
      local function escape(cx, cy)
        local x, y, i = 0.0, 0.0, 0
        while i < 200 and x * x + y * y <= 4 do x, y, i = x * x - y * y + cx, 2 * x * y + cy, i + 1 end
        return i
      end
      local total = 0
      for p = 0, n * n - 1 do total = total + escape(3 * (p % n) / n - 2, 2 * (p // n) / n - 1) end
      return total`,
    scheme: `
      (define (escape cx cy)
        (let loop ((x 0) (y 0) (i 0))
          (if (or (= i 200) (> (+ (* x x) (* y y)) 4))
            i
            (loop (+ (- (* x x) (* y y)) cx) (+ (* 2 x y) cy) (+ i 1)))))
      (do ((p 0 (+ p 1))
           (total 0 (+ total (escape (- (/ (* 3 (mod p n)) n) 2) (- (/ (* 2 (div p n)) n) 1)))))
          ((= p (* n n)) total))`,
  },
  closures: {
    n: 1_000_000,
    small: 30_000,
    clojure: `
      (defn adder [a] (fn [x] (+ x a)))
      (defn compose [f g] (fn [x] (f (g x))))
      (defn wrap [x] (rem x 1000))
      (loop [i 0 x 0] (if (== i n) x (recur (inc i) ((compose wrap (adder i)) (inc x)))))`,
    lua: `
      local function adder(a) return function(x) return x + a end end
      local function compose(f, g) return function(x) return f(g(x)) end end
      local function wrap(x) return x % 1000 end
      local x = 0
      for i = 0, n - 1 do x = compose(wrap, adder(i))(x + 1) end
      return x`,
    scheme: `
      (define (adder a) (lambda (x) (+ x a)))
      (define (compose f g) (lambda (x) (f (g x))))
      (define (wrap x) (mod x 1000))
      (do ((i 0 (+ i 1)) (x 0 ((compose wrap (adder i)) (+ x 1)))) ((= i n) x))`,
  },
  "map, filter, reduce": {
    n: 100,
    small: 3,
    clojure: `
      (def xs (vec (range 10000)))
      (reduce (fn [total round] (+ total (transduce (comp (map #(+ (* % 3) round)) (filter even?)) + xs))) 0 (range n))`,
    lua: `
      local xs, total = {}, 0.0
      for i = 1, 10000 do xs[i] = i - 1 end
      for round = 0, n - 1 do
        local scaled, even = {}, {}
        for i = 1, #xs do scaled[i] = xs[i] * 3 + round end
        for i = 1, #scaled do if scaled[i] % 2 == 0 then even[#even + 1] = scaled[i] end end
        for i = 1, #even do total = total + even[i] end
      end
      return total`,
    scheme: `
      (define xs (iota 10000))
      (fold-left
        (lambda (total round) (+ total (fold-left + 0 (filter even? (map (lambda (x) (+ (* x 3) round)) xs)))))
        0 (iota n))`,
  },
  "search tree of records": {
    n: 60_000,
    small: 3000,
    clojure: `
      (defn insert [tree k]
        (cond
          (nil? tree) {:key k :left nil :right nil}
          (< k (:key tree)) (assoc tree :left (insert (:left tree) k))
          (> k (:key tree)) (assoc tree :right (insert (:right tree) k))
          :else tree))
      (defn weigh [tree depth]
        (if (nil? tree) 0 (+ depth (weigh (:left tree) (inc depth)) (weigh (:right tree) (inc depth)))))
      (weigh (loop [i 0 k 1 tree nil] (if (== i n) tree (recur (inc i) (rem (+ (* k 75) 74) 65537) (insert tree k)))) 1)`,
    lua: `
      local function insert(tree, key)
        if not tree then return { key = key } end
        if key < tree.key then tree.left = insert(tree.left, key)
        elseif key > tree.key then tree.right = insert(tree.right, key) end
        return tree
      end
      local function weigh(tree, depth)
        if not tree then return 0 end
        return depth + weigh(tree.left, depth + 1) + weigh(tree.right, depth + 1)
      end
      local tree, key = nil, 1
      for _ = 1, n do tree, key = insert(tree, key), (key * 75 + 74) % 65537 end
      return weigh(tree, 1)`,
    scheme: `
      (define (insert tree key)
        (cond
          ((null? tree) (vector key '() '()))
          ((< key (vector-ref tree 0)) (vector (vector-ref tree 0) (insert (vector-ref tree 1) key) (vector-ref tree 2)))
          ((> key (vector-ref tree 0)) (vector (vector-ref tree 0) (vector-ref tree 1) (insert (vector-ref tree 2) key)))
          (else tree)))
      (define (weigh tree depth)
        (if (null? tree) 0 (+ depth (weigh (vector-ref tree 1) (+ depth 1)) (weigh (vector-ref tree 2) (+ depth 1)))))
      (do ((i 0 (+ i 1)) (key 1 (mod (+ (* key 75) 74) 65537)) (tree '() (insert tree key))) ((= i n) (weigh tree 1)))`,
  },
};
