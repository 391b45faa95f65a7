// Writes random programs that compile, and are well typed but for a slip now and then.
// Every decision is read from a tape of numbers, where 0 is the simplest choice, so fast-check can shrink a program.

import fc from "fast-check";

/** Few, so that they shadow one another, and like those that the compiler and JavaScript use. */
const NAMES = "a b c n a-b a_b a_2 done save machine List class x-key shape list_map a-box fn_2".split(" ");
const TYPES = [
  "number",
  "number",
  "number",
  "boolean",
  "string",
  "list",
  "record",
  "ref",
  "unary",
  "unary",
  "binary",
  "any",
];
const ARITY = { unary: 1, binary: 2 };
const DEEPEST = 4;

/** A list holds numbers, and so do a ref and a record's `x` and `y`. A `unary` and a `binary` take and give numbers. */
const LEAVES = {
  number: ["1", "2", "3", "-1", "0", "7", "0.5", "-2.5"],
  boolean: ["true", "false"],
  string: ['"a"', '""', '"x"', '"b🌱"'],
  list: ["(list 1 2 3)", "(list)", "(list 5)"],
  record: ['(rec/new "x" 1 "y" 2)', '(rec/new "y" 3 "x" 4)', '(rec/new "z" nil "x" 5 "y" 6)', "wide"],
  ref: ["counter", "(ref/new 0)"],
  unary: ["note", "-", "math/abs", "slow"],
  binary: ["+", "*", "math/max", "and", "or"],
  any: ["nil", "false", "0"],
};

/** `<type>` stands for an expression of that type. */
const CALLS = {
  number: `(+ <number> <number>) | (- <number> <number>) | (* <number> <number>) | (- <number>) | (+ <number>) | (*)
    | (+ <number> <number> <number> <number> <number> <number> <number>) | (/ <number> 2) | (/ <number> <number>)
    | (% <number> 3) | (% <number> <number>) | (math/min <number> <number>) | (math/max <number> <number>)
    | (math/floor <number>) | (len <list>) | (len <string>) | (len <record>) | (or (get <list> 1) <number>)
    | (or (get <list> (math/floor <number>)) 0) | (or (list/head <list>) <number>) | (get <record> "x")
    | (rec/get <record> "x") | (rec/get <record> "w" <number>) | (rec/get <record> <string> <number>)
    | (ref/get <ref>) | (ref/get counter) | (ref/set <ref> <number>) | (ref/update <ref> <unary>)
    | (<unary> <number>) | (<unary> <number>) | (<unary> <number>) | (<binary> <number> <number>) | (note <number>)
    | (apply <binary> (list <number> <number>)) | (apply apply (list <unary> (list <number>))) | (apply + <list>)
    | (do (let walk (fn (xs sum) (if (list/empty? xs) sum (walk (list/tail xs) (<binary> sum (list/head xs)))))) (walk <list> 0))
    | (list/reduce <list> <number> <binary>) | (and <number> <number>) | (or (and <boolean> <number>) <number>)`,
  boolean: `(< <number> <number>) | (>= <number> <number>) | (<= <number> <number> <number>) | (> <string> <string>)
    | (= <number> <number>) | (= <any> <any>) | (!= <any> <any>) | (= <list> <list>) | (= <record> <record>)
    | (= <any> <any> <any>) | (not <any>) | (nil? <any>) | (and <boolean> <boolean>) | (or <boolean> <boolean> <boolean>)
    | (list/empty? <list>) | (list/contains? <list> <number>) | (rec/has? <record> <string>)
    | (list/any? <list> <unary>) | (list/all? <list> <unary>)`,
  string: `(str <any> <any>) | (type-of <any>) | (or (get <string> 1) "")`,
  list: `(list <number> <number>) | (push <list> <number>) | (list/cons <number> <list>) | (list/tail <list>)
    | (list/set (push <list> 0) 0 <number>) | (list/concat <list> <list>) | (list/map <list> <unary>)
    | (list/map-indexed <list> <binary>) | (list/filter <list> (fn (item) (< item <number>)))
    | (list (note 1) (slow 2) (ref/get <ref>) (note <number>) (slow 5) (note 6) (slow 7) (<unary> 8))
    | (list/sort-by <list> <unary>) | (apply list/map (list <list> <unary>))`,
  record: `(rec/new "x" <number> "y" <number>) | (rec/new "y" <number> <string> 0 "x" <number>)
    | (rec/new "x" <any> "y" <number> "x" <number>) | (rec/set <record> "x" <number>)
    | (rec/set <record> "y" <number> "z" <any> "x" <number>) | (rec/set <record> <string> <number>)
    | (rec/update <record> "y" <unary>) | (rec/remove <record> "z") | (rec/merge <record> <record>)`,
  ref: `(ref/new <number>)`,
  unary: `(list/head (list <unary>))`,
  binary: `(rec/get (rec/new "f" <binary>) "f")`,
  any: `<number> | <boolean> | <string> | <list> | <record> | <ref> | <unary> | (print <any> <any>) | (and <any> <any>)
    | (or <any> <any>) | (and) | (or) | (if <any> <any>) | (when <any> <any> <any>) | (cond (<any> <any>) (<any>)) | (do)
    | (list <any> <any>) | (get <list> 2) | (list/find <list> <unary>) | (list/each <list> <unary>) | (times 2 <unary>)`,
};

const PREAMBLE = `(let counter (ref/new 0))
(let note (fn (x) (print "note" x (ref/update counter (fn (n) (+ n 1)))) x))
(let slow (fn (x) (let down (fn (n) (if (= n 0) x (do (let y (down (- n 1))) y)))) (down 3)))
(let wide (rec/new ${Array.from({ length: 30 }, (_, index) => `"k${index}" 0`).join(" ")} "x" 8 "y" 9))`;

/** Enough variables to make a function keep them in an array. */
const PADDING = `(do ${Array.from({ length: 510 }, (_, index) => `(let pad${index} 0)`).join(" ")})`;

class Author {
  next = 0;

  constructor(tape, hasSlips) {
    this.tape = tape;
    this.hasSlips = hasSlips;
  }

  below(count) {
    return (this.tape[this.next++] ?? 0) % count;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  oneIn(count) {
    return this.below(count) === count - 1;
  }

  program() {
    const scope = { names: new Map(), functions: 0, depth: 0 };
    return [PREAMBLE, ...this.body("any", scope, { isFile: true })].join("\n");
  }

  expression(wanted, outer) {
    const scope = { ...outer, depth: outer.depth + 1 };
    if (this.oneIn(250) && this.hasSlips) {
      const slip = this.oneIn(8) ? '(error "stop")' : this.expression(this.pick(TYPES), scope);
      // In a `do`, the compiler cannot tell that it is no function, or takes another count.
      return wanted in ARITY ? `(do ${slip})` : slip;
    }
    const choice = this.below(scope.depth > DEEPEST ? 3 : 12);
    if (choice === 0) return this.pick(LEAVES[wanted]);
    if (choice < 4) return this.name(wanted, scope);
    if (wanted in ARITY && choice < 10) return this.fn(ARITY[wanted], scope);
    if (choice < 9) return this.fill(this.pick(CALLS[wanted].split("|")).trim(), scope);
    return this.form(wanted, scope);
  }

  fill(template, scope) {
    return template.replace(/<([a-z]+)>/g, (_, type) => this.expression(type, scope));
  }

  name(wanted, scope) {
    const choices = [...scope.names].flatMap(([name, { type, isBound, functions }]) => {
      if (!isBound && (functions === scope.functions || !this.oneIn(10))) return [];
      if (type === "record" && wanted === "number") return [`${name}.x`, `${name}.y`];
      if (type === "record" && wanted === "any" && this.oneIn(12) && this.hasSlips)
        return [`${name}.z`, `${name}.x.y`];
      return type === wanted || wanted === "any" ? [name] : [];
    });
    return this.pick(choices.length > 0 ? choices : LEAVES[wanted]);
  }

  form(type, scope) {
    const body = () => this.body(type, scope).join(" ");
    const test = () => this.expression(this.pick(["boolean", "any"]), scope);
    switch (this.below(type === "number" ? 6 : 4)) {
      case 0:
        return `(if ${test()} ${this.expression(type, scope)} ${this.expression(type, scope)})`;
      case 1:
        return `(do ${body()})`;
      case 2:
        return `(cond (${this.fill("(not <any>)", scope)} ${body()}) ((do ${test()}) ${body()}) (else ${body()}))`;
      case 3:
        return `(or (when ${test()} ${body()}) ${this.expression(type, scope)})`;
      default:
        return this.recursion(scope);
    }
  }

  /** One or two functions that count down, by a call in tail position or out of it. */
  recursion(scope) {
    const bound = { type: "number", isBound: true };
    const names = new Map([...scope.names, ["left", bound], ["p", bound], ["q", bound]]);
    const inside = { ...scope, names, functions: scope.functions + 1 };
    const define = (name, callee) => {
      const args = `(- left 1) ${this.pick(["q p", "p <number>", "<number> p", "<number> <number>", "(+ p q) (- p q)"])}`;
      const call = this.pick([
        `(${callee} ${args})`,
        `(${callee} ${args})`,
        `(apply ${callee} (list ${args}))`,
      ]);
      const turn = this.pick([
        "@",
        "(do <any> @)",
        "(and <number> @)",
        "(+ <number> @ p)",
        "(if <boolean> @ q)",
      ]);
      const code = this.fill(`(if (< left 1) (+ p <number>) ${turn.replace("@", call)})`, inside);
      return `(let ${name} (fn (left p q) ${this.padding()}${code}))`;
    };
    const functions = this.oneIn(3)
      ? `${define("ping", "pong")} ${define("pong", "ping")}`
      : define("ping", "ping");
    return `(do ${functions} (ping ${this.pick([2, 3, 20])} ${this.fill("<number> <number>", scope)}))`;
  }

  padding() {
    return this.oneIn(40) ? `${PADDING} ` : "";
  }

  fn(arity, scope) {
    const first = this.below(NAMES.length - 1);
    const params = NAMES.slice(first, first + arity);
    const forms = this.body("number", { ...scope, functions: scope.functions + 1 }, { params });
    return `(fn (${params.join(" ")}) ${this.padding()}${forms.join(" ")})`;
  }

  body(wanted, outer, { params = [], isFile = false } = {}) {
    const { functions } = outer;
    const own = new Map(params.map((name) => [name, { type: "number", isBound: true, functions }]));
    const lets = [];
    for (let left = this.below(4) + (isFile ? 5 : 0); left > 0; left--) {
      const [name, type] = [this.pick(NAMES), this.pick(TYPES)];
      if (own.has(name) && isFile) continue;
      if (!own.has(name)) own.set(name, { type, isBound: false, functions });
      lets.push([name, type]);
    }
    const scope = { ...outer, names: new Map([...outer.names, ...own]) };
    const forms = lets.flatMap(([name, type]) => {
      const value = this.expression(type, scope);
      scope.names.set(name, { type, isBound: true, functions });
      const isUsed = isFile || this.oneIn(3);
      const use = type in ARITY ? `(${name}${" <number>".repeat(ARITY[type])})` : name;
      return [`(let ${name} ${value})`, ...(isUsed ? [this.fill(`(print ${use})`, scope)] : [])];
    });
    // A second turn meets warm caches, and printing the names again shows whether a value was changed in place.
    if (isFile)
      forms.push(
        this.fill(`(times 2 (fn (_) (print <record> <list> <number> ${[...own.keys()].join(" ")})))`, scope),
      );
    return [...forms, this.expression(wanted, scope)];
  }
}

const randomTape = fc.noBias(fc.array(fc.nat(), { maxLength: 1500, size: "max" }));
export const randomProgram = randomTape.map((tape) => new Author(tape, true).program());
export const wellTypedProgram = randomTape.map((tape) => new Author(tape, false).program());
