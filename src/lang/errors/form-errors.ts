// The messages for the errors in the shape of a form. Where it can, a hint shows the user's own code, put right.
// Tests: tests/programs/errors.cases, tests/programs/habits.cases

import { quote } from "../../text/literals.ts";
import { code, count } from "../../text/words.ts";
import { FORM_NAMES, type Group, type Literal, type Name, type Tree } from "../ast.ts";
import { compileError, type Diagnostic, hint, warning, withFixes } from "../diagnostics.ts";
import { changeTo, fix, insertBefore, unwrap } from "../fixes/fix.ts";
import { bareInfixFix, infixFix } from "../fixes/infix.ts";
import { printTree } from "../printer.ts";

const USAGE: ReadonlyMap<string, string> = new Map([
  ["do", "(do body…)"],
  ["let", "(let name value)"],
  ["fn", "(fn (a b) body…)"],
  ["if", "(if test then else)"],
  ["when", "(when test body…)"],
  ["cond", "(cond (test body…) (else body…))"],
  ["include", '(include "file.tw")'],
]);

const OPERATOR = /^([-+*/%<>=]|<=|>=|!=|==|and|or)$/;

function usage(form: string): string {
  return `it is written ${code(USAGE.get(form) ?? "")}`;
}

/** A hint has no room for a long form, and printing one at each level of nesting would be slow. */
function sketch(tree: Tree): string {
  return tree.kind === "group" && tree.span.end - tree.span.start > 60 ? "(…)" : printTree(tree);
}

/** Writes these items as a call, for a hint. */
function callOf(items: readonly Tree[]): string {
  return code(`(${items.slice(0, 20).map(sketch).join(" ")})`);
}

/** Whether a name touches the `(` after it, as in `print(x)`. */
export function isStuckTo(before: Tree | undefined, tree: Tree): before is Name {
  return before?.kind === "name" && before.span.end === tree.span.start;
}

function isOperator(tree: Tree | undefined): tree is Name {
  return tree?.kind === "name" && OPERATOR.test(tree.name);
}

function isName(tree: Tree | undefined, name: string): boolean {
  return tree?.kind === "name" && tree.name === name;
}

export function insideBrackets(name: Name, group: Group): string {
  return `the function goes inside the brackets: ${callOf([name, ...group.items.filter((item) => item.kind !== "broken")])}`;
}

/** The hint that shows `(a + b)` as `(+ a b)`. */
export function infixHint({ items }: Group): string | undefined {
  const [left, operator, right] = items;
  if (!right || !isOperator(operator)) return undefined;
  return `the operator comes first: ${callOf([operator, left, right])}`;
}

/** Warns of the `+` of `x + 1` or `"score: " + n`, in a place where it would be thrown away or printed. */
export function strayOperator([left, operator, right]: readonly Tree[]): Diagnostic | undefined {
  if (!right || !isOperator(operator) || (left.kind !== "literal" && right.kind !== "literal"))
    return undefined;
  const isText = [left, right].some((tree) => tree.kind === "literal" && typeof tree.value === "string");
  const call = callOf([
    isText && operator.name === "+" ? { ...operator, name: "str" } : operator,
    left,
    right,
  ]);
  const message = `this ${code(operator.name)} is not called: an operator does not work between its values`;
  return withFixes(
    warning(operator.span, message, hint(`write ${call}`)),
    bareInfixFix([left, operator, right]),
  );
}

/** Adds a hint when a part of the form is indented as if the form had already ended. */
export function withLayoutHint(error: Diagnostic, { span, items }: Group): Diagnostic {
  const stray = span.column === 1 && items.find((item) => item.span.column === 1);
  if (!stray) return error;
  const advice = `going by the indentation, a \`)\` is missing before line ${stray.span.line}, and a later one is extra`;
  return { ...error, notes: [hint(advice, stray.span), ...error.notes] };
}

export function formAsValue({ name, span }: Name): Diagnostic {
  return compileError(span, `${code(name)} must stand right after a \`(\``, hint(usage(name)));
}

export function nameBeforeBracket(name: Name, group: Group): Diagnostic {
  return warning(
    group.span,
    `this does not call ${code(printTree(name))}`,
    hint(insideBrackets(name, group)),
  );
}

export function emptyBrackets(group: Group, nameBefore: Name | undefined): Diagnostic {
  const advice = nameBefore
    ? insideBrackets(nameBefore, group)
    : "the empty list is `(list)`, and no value at all is `nil`";
  const error = compileError(
    group.span,
    "these brackets are empty, so there is nothing to call",
    hint(advice),
  );
  return nameBefore ? error : withFixes(error, changeTo("(list)", group.span), changeTo("nil", group.span));
}

export function literalCalled(group: Group, head: Literal, nameBefore: Name | undefined): Diagnostic {
  const asData =
    group.items.length === 1
      ? `for the value alone, leave the brackets out: ${code(printTree(head))}`
      : `a call starts with its function. For a list, write ${code(`(list ${callOf(group.items).slice(2, -1)}`)}`;
  const advice = infixHint(group) ?? (nameBefore ? insideBrackets(nameBefore, group) : asData);
  const error = compileError(
    group.span,
    `brackets mean a call, but ${code(printTree(head))} is not a function`,
    hint(advice),
  );
  if (nameBefore && !infixFix(group)) return error;
  const asList = fix("Make it a list", insertBefore(head.span, "list "));
  return withFixes(error, infixFix(group) ?? (group.items.length === 1 ? unwrap(group.span) : asList));
}

export function misplacedLet({ span }: Group): Diagnostic {
  return compileError(
    span,
    "this `let` stands where a value is needed",
    hint(
      "a `let` goes directly in a file, `fn`, `do`, `when` or `cond` clause. Move it up, or wrap it and what uses it in `(do …)`",
    ),
    hint("if it is meant to be in one of those, a `)` before it is missing or out of place"),
  );
}

export function letWithBrackets({ span, items }: Group, first: Group): Diagnostic {
  if (items.length === 2 && first.items.at(0)?.kind !== "group")
    return compileError(span, "this `let` needs a name before its value", hint(usage("let")));
  const [name, ...params] = first.items;
  const advice =
    name?.kind === "name" && !FORM_NAMES.has(name.name)
      ? `write \`(let x 1)\` for a value, or ${code(`(let ${name.name} (fn ${callOf(params).slice(1, -1)} …))`)} for a function`
      : "write one `(let x 1)` for each name, and then the forms that use them. `(do …)` keeps them local";
  return compileError(span, "`let` needs a name here, with no brackets around it", hint(advice));
}

export function badLet(group: Group): Diagnostic {
  const [, name, ...values] = group.items;
  if (!name) return compileError(group.span, "this `let` needs a name and a value", hint(usage("let")));
  const bound = printTree(name);
  if (values.length === 0)
    return compileError(
      group.span,
      `this \`let\` has the name ${code(bound)}, but no value`,
      hint(usage("let")),
    );
  let advice = `${usage("let")}. A value made of several parts needs brackets, and later forms go after the \`)\` of the \`let\``;
  const [first, second] = values;
  if (first.kind === "group" && values.length === 2 && first.items.every((item) => item.kind === "name"))
    advice = `a \`let\` ends after its value. If this is a function, it needs \`fn\`: ${code(`(let ${bound} (fn ${sketch(first)} …))`)}`;
  if (second.kind === "name" && values.length % 2 === 1)
    advice = "write one `(let name value)` for each name";
  if (second.kind === "group" && isStuckTo(first, second)) advice = insideBrackets(first, second);
  advice = infixHint({ ...group, items: values }) ?? advice;
  if (isName(values[0], "="))
    advice = `leave out the \`=\`: ${callOf([group.items[0], name, ...values.slice(1)])}`;
  if (isName(values[0], "fn"))
    advice = `the \`fn\` needs brackets of its own: ${code(`(let ${bound} (fn (…) …))`)}`;
  const message = `this \`let\` gives ${code(bound)} ${count(values.length, "value")}, but takes just one`;
  return compileError(group.span, message, hint(advice));
}

export function cannotBind(tree: Tree): Diagnostic {
  if (tree.kind !== "name")
    return compileError(
      tree.span,
      `a name is needed here, but this is ${code(sketch(tree))}`,
      hint(usage("let")),
    );
  if (tree.fields.length === 0)
    return compileError(
      tree.span,
      `${code(tree.name)} is a form of the language, so it cannot be bound`,
      hint("choose another name"),
    );
  const advice = `a record never changes. ${code(`(rec/set ${tree.name} ${quote(tree.fields[0])} value)`)} makes a new one`;
  return compileError(tree.span, `${code(printTree(tree))} is a field, so it cannot be bound`, hint(advice));
}

export function fnWithoutParameters({ span, items }: Group): Diagnostic {
  const [, first, second] = items;
  const advice =
    first?.kind === "name" && second?.kind === "group" && items.length > 3
      ? `to give a function a name, bind it: ${code(`(let ${first.name} (fn ${printTree(second)} …))`)}`
      : `${usage("fn")}, with \`()\` for no parameters`;
  return compileError(span, "`fn` needs its parameters in brackets", hint(advice));
}

export function fnWithoutBody({ span }: Group): Diagnostic {
  return compileError(
    span,
    "this `fn` has parameters, but no body",
    hint(`${usage("fn")}, with \`()\` for no parameters`),
  );
}

export function badParameter(tree: Tree): Diagnostic {
  const advice = `the first brackets after \`fn\` hold its parameters: ${usage("fn")}, with \`()\` for none`;
  return compileError(
    tree.span,
    `a parameter must be a name, but this is ${code(sketch(tree))}`,
    hint(advice),
  );
}

export function badIf({ span, items }: Group): Diagnostic {
  const parts = items.slice(1);
  let advice =
    parts.length < 2 ? usage("if") : "put several forms in one branch with `(do …)`, or use `when` or `cond`";
  if (parts.some((part) => isName(part, "else") || isName(part, "then")))
    advice = "leave out the words `then` and `else`: `(if (> x 0) 1 -1)`";
  else if (parts.slice(0, 2).some(isOperator))
    advice = "the test needs brackets, with its operator first: `(if (> x 0) 1 -1)`";
  return compileError(
    span,
    `\`if\` takes a test and one or two branches, but this has ${count(parts.length, "part")}`,
    hint(advice),
  );
}

export function whenWithoutTest({ span }: Group): Diagnostic {
  return compileError(span, "this `when` has no test", hint(usage("when")));
}

export function badClause({ span }: Tree): Diagnostic {
  const advice =
    'each clause has brackets around its test and its body: `(cond ((< n 0) "low") (else "high"))`';
  return compileError(span, "this is not a clause, and a `cond` holds nothing else", hint(advice));
}

export function elseNotLast({ span }: Tree): Diagnostic {
  return compileError(
    span,
    "`else` must be the last clause of its `cond`",
    hint("nothing after it could ever be chosen"),
  );
}

export function misplacedInclude({ span }: Group): Diagnostic {
  return compileError(
    span,
    "`include` stands only at the top level of a file",
    hint("move it to the start of the file"),
  );
}

export function badInclude({ span }: Group): Diagnostic {
  return compileError(span, "`include` takes one path, written out as a string", hint(usage("include")));
}
