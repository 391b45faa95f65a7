// Calls, closures and arithmetic. Each workload is a Twig program over a size `n`, and its twin in plain JavaScript.

export const CALLS = [
  {
    name: "fib",
    n: 35,
    twig: `
      (let fib (fn (k) (if (< k 2) k (+ (fib (- k 1)) (fib (- k 2))))))
      (fib n)`,
    js(n) {
      function fib(k) {
        return k < 2 ? k : fib(k - 1) + fib(k - 2);
      }
      return fib(n);
    },
  },
  {
    name: "tak",
    n: 10,
    twig: `
      (let tak (fn (x y z)
        (if (< y x) (tak (tak (- x 1) y z) (tak (- y 1) z x) (tak (- z 1) x y)) z)))
      (tak (* 3 n) (* 2 n) n)`,
    js(n) {
      function tak(x, y, z) {
        return y < x ? tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) : z;
      }
      return tak(3 * n, 2 * n, n);
    },
  },
  {
    // As deep as JavaScript's own stack allows, and five times as deep as one burst.
    name: "deep recursion",
    n: 1500,
    twig: `
      (let sum (fn (k) (if (= k 0) 0 (+ k (sum (- k 1))))))
      (let repeat (fn (i total) (if (= i 0) total (repeat (- i 1) (+ total (sum 8000))))))
      (repeat n 0)`,
    js(n) {
      function sum(k) {
        return k === 0 ? 0 : k + sum(k - 1);
      }
      let total = 0;
      for (let i = 0; i < n; i++) total += sum(8000);
      return total;
    },
  },
  {
    name: "float loop (Mandelbrot)",
    n: 700,
    twig: `
      (let escape (fn (cx cy x y i)
        (if (or (= i 200) (> (+ (* x x) (* y y)) 4))
          i
          (escape cx cy (+ (- (* x x) (* y y)) cx) (+ (* 2 x y) cy) (+ i 1)))))
      (let pixels (fn (p total)
        (cond
          ((= p (* n n)) total)
          (else
            (let cx (- (/ (* 3 (% p n)) n) 2))
            (let cy (- (/ (* 2 (math/floor (/ p n))) n) 1))
            (pixels (+ p 1) (+ total (escape cx cy 0 0 0)))))))
      (pixels 0 0)`,
    js(n) {
      function escape(cx, cy) {
        let x = 0;
        let y = 0;
        let i = 0;
        for (; i < 200 && x * x + y * y <= 4; i++) {
          const next = x * x - y * y + cx;
          y = 2 * x * y + cy;
          x = next;
        }
        return i;
      }
      let total = 0;
      for (let p = 0; p < n * n; p++) total += escape((3 * (p % n)) / n - 2, (2 * Math.floor(p / n)) / n - 1);
      return total;
    },
  },
  {
    name: "integer loop (primes)",
    n: 600_000,
    twig: `
      (let prime? (fn (k)
        (let try (fn (d) (cond ((> (* d d) k) true) ((= (% k d) 0) false) (else (try (+ d 1))))))
        (try 2)))
      (let tally (fn (k found) (if (> k n) found (tally (+ k 1) (if (prime? k) (+ found 1) found)))))
      (tally 2 0)`,
    js(n) {
      function isPrime(k) {
        for (let d = 2; d * d <= k; d++) if (k % d === 0) return false;
        return true;
      }
      let found = 0;
      for (let k = 2; k <= n; k++) if (isPrime(k)) found++;
      return found;
    },
  },
  {
    name: "closures",
    n: 4_000_000,
    twig: `
      (let adder (fn (a) (fn (x) (+ x a))))
      (let compose (fn (f g) (fn (x) (f (g x)))))
      (let wrap (fn (x) (% x 1000)))
      (let go (fn (i x) (if (= i n) x (go (+ i 1) ((compose wrap (adder i)) (+ x 1))))))
      (go 0 0)`,
    js(n) {
      const adder = (a) => (x) => x + a;
      const compose = (f, g) => (x) => f(g(x));
      const wrap = (x) => x % 1000;
      let x = 0;
      for (let i = 0; i < n; i++) x = compose(wrap, adder(i))(x + 1);
      return x;
    },
  },
  {
    name: "times and refs",
    n: 4000,
    twig: `
      (let total (ref/new 0))
      (times n (fn (i)
        (times n (fn (j)
          (ref/update total (fn (sum) (% (+ sum (bit/xor i j)) 1000003)))))))
      (ref/get total)`,
    js(n) {
      let total = 0;
      for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) total = (total + (i ^ j)) % 1000003;
      return total;
    },
  },
];

/** JavaScript has no tail calls, so the twin is a trampoline. */
export const TAIL_CALLS = [
  {
    name: "two functions that tail-call each other",
    n: 20_000_000,
    twig: `
      (let even? (fn (k) (if (= k 0) true (odd? (- k 1)))))
      (let odd? (fn (k) (if (= k 0) false (even? (- k 1)))))
      (even? n)`,
    js(n) {
      const isEven = (k) => k === 0 || (() => isOdd(k - 1));
      const isOdd = (k) => k !== 0 && (() => isEven(k - 1));
      let next = isEven(n);
      while (typeof next === "function") next = next();
      return next;
    },
  },
];
