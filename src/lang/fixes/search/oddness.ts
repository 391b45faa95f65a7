// Measures how unlike a real program a reading is. Of the ways to repair some text, the least odd is the likeliest.
// The figures add up like log odds: 1 is a little unusual, 5 is rare, and WRONG does not compile.
// Tests: tests/lang/fixes/search.test.ts

import { countProblem, type LibraryFunction, paramAt } from "../../../runtime/define.ts";
import { isKeyword } from "../../ast.ts";
import { layoutOddness, siblingOddness, type Style } from "./layout.ts";
import type { Node } from "./reading.ts";
import type { Role, Vocabulary } from "./vocabulary.ts";

export const WRONG = 20;
/** The oddness of code that compiles, and then fails or does nothing. */
const SENSELESS = 8;
const RARE = 5;

/** How odd an operator is with no values, with one, and so on. The last figure serves for any more. */
const OPERAND_COUNTS = new Map(
  Object.entries({
    "+ * and or": [SENSELESS, SENSELESS, 0, 1.5, 2.5, 3.5],
    "-": [WRONG, 2, 0, 2.5, 4],
    "/ = < > <= >=": [WRONG, SENSELESS, 0, 4, 6],
    "math/min math/max list/concat": [SENSELESS, SENSELESS, 0, 2.5, 4],
    "str print": [RARE, 0.5, 0],
  }).flatMap(([names, figures]) => names.split(" ").map((name) => [name, figures] as const)),
);

/** These have a value, but are nearly always written for what they do. */
const EFFECTS = new Set(["when", "ref/set", "ref/update"]);

export class Judge {
  private readonly known = new WeakMap<Node, number>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly style: Style,
  ) {}

  topLevel(nodes: readonly Node[]): number {
    return siblingOddness(nodes) + sum(nodes, (node) => this.statement(node));
  }

  private body(nodes: readonly Node[]): number {
    const last = nodes.at(-1);
    if (!last) return SENSELESS;
    const result = firstWord(last) === "let" ? SENSELESS : 0;
    return sum(nodes.slice(0, -1), (node) => this.statement(node)) + this.form(last) + result;
  }

  /** A form whose value is thrown away. */
  private statement(node: Node): number {
    const type = this.typeOf(node);
    return this.form(node) + (!node.items || (type !== undefined && type !== "nil") ? SENSELESS : 0);
  }

  /** A form whose value is used. */
  private value(node: Node): number {
    const head = firstWord(node);
    if (head === "let" || head === "include") return this.form(node) + WRONG;
    return this.form(node) + (this.typeOf(node) === "nil" || EFFECTS.has(head ?? "") ? RARE : 0);
  }

  private test(node: Node): number {
    const type = this.typeOf(node);
    return this.value(node) + (type === undefined || type === "boolean" ? 0 : RARE);
  }

  private form(node: Node): number {
    if (!node.items) return this.atom(node);
    const oddness = this.known.get(node) ?? this.group(node.items) + layoutOddness(node, this.style);
    this.known.set(node, oddness);
    return oddness;
  }

  private atom({ first: { kind, text } }: Node): number {
    if (kind !== "name") return kind === "invalid" ? WRONG : 0;
    if (isKeyword(text)) return WRONG;
    if (/^(true|false|nil)$/.test(text)) return 0;
    const role = this.vocabulary(text.split(".", 1)[0]);
    return role ? 0 : SENSELESS;
  }

  private group(items: readonly Node[]): number {
    const [head, ...rest] = items;
    if (!head) return WRONG;
    const [first, ...others] = rest;
    const keyword = head.items ? "" : head.first.text;
    if (!first && isKeyword(keyword)) return WRONG;
    switch (keyword) {
      case "let":
        return wrongIf(!isName(first) || others.length !== 1) + sum(others, (node) => this.value(node));
      case "fn":
        return wrongIf(!first.items?.every(isName) || others.length === 0) + this.body(others);
      case "if":
        return (
          ([WRONG, 2, 0][others.length] ?? WRONG) +
          this.test(first) +
          sum(others, (node) => this.branch(node))
        );
      case "when":
        return this.test(first) + this.body(others);
      case "do":
        return this.body(rest) + (others.length === 0 ? RARE : 0);
      case "cond":
        return sum(rest, (clause) => this.clause(clause, clause === rest.at(-1)));
      case "include":
        return wrongIf(first.first.kind !== "string" || others.length > 0);
      default:
        return this.call(head, rest) + sum(rest, (node) => this.value(node));
    }
  }

  private branch(node: Node): number {
    return (
      this.form(node) + wrongIf(firstWord(node) === "let") + (isName(node) && this.typeOf(node) ? RARE : 0)
    );
  }

  private clause(clause: Node, isLast: boolean): number {
    const [test, ...body] = clause.items ?? [];
    if (!test) return WRONG;
    const start = test.first.text === "else" ? wrongIf(!isLast) : this.test(test);
    return start + this.body(body) + layoutOddness(clause, this.style);
  }

  private call(callee: Node, args: readonly Node[]): number {
    if (!callee.items && !isName(callee)) return WRONG;
    const role = this.roleOf(callee);
    if (role?.kind === "library") return this.libraryCall(role.libraryFunction, args);
    const passed = sum(args, (arg) => (isName(arg) && this.typeOf(arg) === "function" ? 2 : 0));
    if (role?.kind === "function") return wrongIf(role.arity !== args.length) + passed;
    const isValue = (this.typeOf(callee) ?? "function") !== "function";
    return this.form(callee) + passed + (role?.kind === "mixed" ? 1 : isValue ? WRONG : RARE);
  }

  private libraryCall(fn: LibraryFunction, args: readonly Node[]): number {
    if (countProblem(fn, args.length)) return WRONG;
    const figures = OPERAND_COUNTS.get(fn.name) ?? [0];
    const firstKey = { "rec/new": 0, "rec/set": 1 }[fn.name];
    return args.reduce(
      (oddness, arg, index) => {
        const isKey = firstKey !== undefined && index >= firstKey && (index - firstKey) % 2 === 0;
        const wanted = isKey ? "string" : paramAt(fn, index).type.replace(/finite|whole/, "number");
        const type = this.typeOf(arg);
        if (type === undefined) return oddness + (isKey ? 2 : 0);
        if (wanted === "any") return oddness + (type === "function" && isName(arg) ? RARE : 0);
        return oddness + (type === wanted ? 0 : SENSELESS);
      },
      figures[Math.min(args.length, figures.length - 1)],
    );
  }

  /** The type of the node's value, where that is plain to see. */
  private typeOf(node: Node): string | undefined {
    const { kind } = node.first;
    if (kind === "number" || kind === "string") return kind;
    if (firstWord(node) === "fn") return "function";
    const role = this.roleOf(node.items?.[0] ?? node);
    if (node.items) return role?.kind === "library" ? role.libraryFunction.returns : undefined;
    return role?.kind === "library" || role?.kind === "function" ? "function" : undefined;
  }

  private roleOf(node: Node): Role | undefined {
    return isName(node) ? this.vocabulary(node.first.text) : undefined;
  }
}

function isName({ first }: Node): boolean {
  return first.kind === "name";
}

function firstWord({ items }: Node): string | undefined {
  return items?.[0]?.first.text;
}

function wrongIf(isWrong: boolean): number {
  return isWrong ? WRONG : 0;
}

function sum(nodes: readonly Node[], oddnessOf: (node: Node) => number): number {
  return nodes.reduce((total, node) => total + oddnessOf(node), 0);
}
