// Translates a little of JavaScript, Python and Lua into Twig: expressions, bindings, and functions with no branches.
// Text that it cannot read gets no fix. Tests: tests/lang/fixes/fixes.test.ts

import { quote } from "../../../text/literals.ts";
import { code } from "../../../text/words.ts";
import { twigNameFor } from "../../errors/guess-name.ts";
import { type Fix, fix, type Range, replace } from "../fix.ts";
import { functionFor, OPERATORS } from "../infix.ts";

/** The most source that is read, which also bounds the depth of the recursion. */
const MAX_LENGTH = 1000;

const NAME = /[\p{L}_][\p{L}\d_]*(?:[-/.][\p{L}_][\p{L}\d_]*)*\??/uy;
const LITERAL = /-?\d+(?:\.\d+)?(?![\w.])|"(?:[^"\\\n]|\\.)*"/y;
const QUOTED = /'([^'\\\n]*)'|`([^`\\\n$]*)`/y;
const OPERATOR = /[ \t]*(===?|!==?|[<>]=?|&&|\|\||and\b|or\b|[-+*%]|\/(?!\/))/y;
const PARAMETERS = /\(([\p{L}\d_, ]*)\)/uy;
const ARROW = /(?:\(([\p{L}\d_, ]*)\)|([\p{L}_][\p{L}\d_]*)) *=>/uy;
const BINDING = /(?:(?:const|let|var|val|local) +)?([\p{L}_][\p{L}\d_?-]*) *=(?![=>])/uy;

/** The fix that translates what starts at `from`, if that can be done. */
export function translation(text: string, from: Range, what: "statement" | "operand"): Fix[] {
  const reader = new Translator(text.slice(from.start, from.start + MAX_LENGTH));
  const twig = reader[what]();
  const end = from.start + reader.offset;
  if (reader.hasFailed || twig === text.slice(from.start, end)) return [];
  return [fix(`Write ${code(twig)}`, replace({ ...from, end }, twig))];
}

/** Each method reads one rule of the grammar, and returns its Twig. */
class Translator {
  offset = 0;
  hasFailed = false;

  constructor(private readonly text: string) {}

  // statement = ( ( "function" | "def" ) name parameters body | [ "const" ] name "=" expression | expression ) [ ";" ]
  statement(): string {
    const named = this.take(/(?:function|def) +([\p{L}_][\p{L}\d_]*)/uy);
    const bound = named ?? this.take(BINDING);
    const value = named ? this.fn(this.need(PARAMETERS)) : this.expression();
    this.take(/;(?=[ \t]*(?:[\r\n}]|$))/y);
    return bound ? `(let ${bound} ${value})` : value;
  }

  // body = "{" statement… [ "return" statement ] "}" | ":" "return" expression | expression
  private fn(parameters: string): string {
    const body: string[] = [];
    if (this.take(/\{/y)) {
      for (let isLast = false; !this.hasFailed && !this.take(/\}/y);) {
        this.hasFailed ||= isLast;
        isLast = this.take(/return\b/y) !== undefined;
        body.push(this.statement());
      }
    } else {
      this.take(/:\s*return\b/y);
      body.push(this.expression());
    }
    return `(fn (${parameters.split(/[, ]+/).join(" ").trim()}) ${body.join(" ")})`;
  }

  // expression = parameters "=>" body | binary [ "?" expression ":" expression ]
  private expression(): string {
    const parameters = this.take(ARROW);
    if (parameters !== undefined) return this.fn(parameters);
    const test = this.binary(0);
    if (!this.take(/\?/y)) return test;
    const consequent = this.expression();
    this.need(/:/y);
    return `(if ${test} ${consequent} ${this.expression()})`;
  }

  // binary = operand ( operator operand )…, with no operator looser than `level`
  private binary(level: number): string {
    let left = this.operand();
    for (;;) {
      OPERATOR.lastIndex = this.offset;
      const [written = "", operator = ""] = OPERATOR.exec(this.text) ?? [];
      const own = OPERATORS.findIndex((operators) => operators.includes(operator));
      if (own < level) return left;
      this.offset += written.length;
      const right = this.binary(own + 1);
      left = `(${functionFor(operator, [left, right].some(isText))} ${left} ${right})`;
    }
  }

  // operand = ( "!" | "not" | "-" ) operand | atom ( "(" expression… ")" | "[" expression "]" )…
  operand(): string {
    const prefix = this.take(/!|not\b|-(?!\d)/y);
    if (prefix) return `(${prefix === "-" ? "-" : "not"} ${this.operand()})`;
    let value = this.atom();
    while (!this.hasFailed && /[([]/.test(this.text.charAt(this.offset))) {
      const isCall = this.text[this.offset++] === "(";
      const items = this.items(isCall ? /\)/y : /\]/y, () => this.expression());
      value = isCall ? call(twigNameFor(value) ?? value, items) : call("get", [value, ...items]);
    }
    return value;
  }

  // atom = literal | name | "(" expression ")" | "[" expression… "]" | "{" field… "}"
  private atom(): string {
    const quoted = this.take(QUOTED);
    if (quoted !== undefined) return quote(quoted);
    if (this.take(/\[/y))
      return call(
        "list",
        this.items(/\]/y, () => this.expression()),
      );
    if (this.take(/\{/y))
      return call(
        "rec/new",
        this.items(/\}/y, () => this.field()),
      );
    if (this.take(/\(/y)) {
      const inner = this.expression();
      this.need(/\)/y);
      return inner;
    }
    const word = this.take(LITERAL) ?? this.need(NAME);
    if (word.endsWith(".length")) return call("len", [word.slice(0, -".length".length)]);
    return /^Math\.|^(null|undefined|None|True|False)$/.test(word) ? (twigNameFor(word) ?? word) : word;
  }

  // field = ( ":" name | ( name | string ) ( ":" | "=" ) ) expression
  private field(): string {
    const key = this.take(/:([\p{L}\d_?-]+)/uy) ?? this.need(/["']?([\p{L}\d_?-]+)["']? *[:=]/uy);
    return `${quote(key)} ${this.expression()}`;
  }

  private items(end: RegExp, item: () => string): string[] {
    const items: string[] = [];
    while (!this.hasFailed && !this.take(end)) {
      items.push(item());
      const isSeparated = this.take(/,|(?=:|[)\]}])/y) !== undefined;
      this.hasFailed ||= !isSeparated;
    }
    return items;
  }

  /** Skips space and reads the pattern, if it is next. It gives the first group that matched, or else the whole. */
  private take(pattern: RegExp): string | undefined {
    const space = this.text.slice(this.offset).search(/\S|$/);
    pattern.lastIndex = this.offset + space;
    const match = this.hasFailed ? null : pattern.exec(this.text);
    if (match) this.offset = pattern.lastIndex;
    return match?.[1] ?? match?.[2] ?? match?.[0];
  }

  private need(pattern: RegExp): string {
    const found = this.take(pattern);
    this.hasFailed ||= found === undefined;
    return found ?? "";
  }
}

function call(callee: string, args: readonly string[]): string {
  return `(${[callee, ...args].join(" ")})`;
}

function isText(twig: string): boolean {
  return twig.startsWith('"') || twig.startsWith("(str ");
}
