// Gives trees their meaning: tells the nine forms from calls, and checks the shape of each.
// It knows nothing of what names mean. Tests: tests/lang/forms.test.ts

import {
  type Body,
  broken,
  type Cond,
  type Form,
  FORM_NAMES,
  type Group,
  isKeyword,
  type Name,
  type Tree,
} from "./ast.ts";
import type { Diagnostic } from "./diagnostics.ts";
import * as errors from "./errors/form-errors.ts";
import type { ReadOptions } from "./lexer.ts";
import type { Steps } from "./steps.ts";
import { headOf } from "./tools/trees.ts";

/** A file's top-level forms. Errors are added to `diagnostics`, and leave Broken forms in their place. */
export function* readForms(
  trees: readonly Tree[],
  diagnostics: Diagnostic[],
  { place = "file", halfTyped = false }: ReadOptions & { readonly place?: Place } = {},
): Steps<Body> {
  const read = new FormReader(diagnostics, halfTyped).statementReader(trees, place);
  const body: Form[] = [];
  for (const tree of trees) {
    body.push(read(tree, body.length));
    yield;
  }
  return body;
}

/** Where a body stands. Only a file may hold an `include`. */
type Place = "file" | "inner";

class FormReader {
  constructor(
    private readonly diagnostics: Diagnostic[],
    private readonly halfTyped: boolean,
  ) {}

  // body = statement…
  private body(trees: readonly Tree[]): Body {
    return trees.map(this.statementReader(trees, "inner"));
  }

  // statement = let | expression, and in a file also include
  statementReader(trees: readonly Tree[], place: Place): (tree: Tree, index: number) => Form {
    /** In `let x = 1`, the first word has the error, and the rest of its line is not read. */
    let bareLine = 0;
    return (tree, index): Form => {
      if (tree.span.line === bareLine && tree.kind !== "broken")
        return broken(tree.span, namesIn(tree.kind === "group" ? tree.items.slice(0, 2) : [tree]));
      if (isBareKeyword(tree) && !this.halfTyped) bareLine = tree.span.line;
      if (tree.kind === "group" && keywordOf(tree) === "let") return this.let(tree);
      if (tree.kind === "group" && keywordOf(tree) === "include" && place === "file")
        return this.include(tree);
      this.checkOperator(trees, index);
      const before = trees[index - 1];
      const form = this.expression(tree, before);
      if (form.kind === "call" && errors.isStuckTo(before, tree))
        this.diagnostics.push(errors.nameBeforeBracket(before, form.tree));
      return form;
    };
  }

  private expressions(trees: readonly Tree[]): Form[] {
    return trees.map((tree, index) => this.expression(tree, trees[index - 1]));
  }

  private expression(tree: Tree, before?: Tree): Form {
    if (tree.kind === "group") return this.group(tree, errors.isStuckTo(before, tree) ? before : undefined);
    if (tree.kind !== "name" || !isKeyword(tree.name)) return tree;
    this.diagnostics.push(errors.formAsValue(tree));
    return broken(tree.span);
  }

  private group(group: Group, nameBefore: Name | undefined): Form {
    const { span, items } = group;
    const keyword = keywordOf(group);
    switch (keyword) {
      case "do":
        return { kind: "do", span, body: this.body(items.slice(1)) };
      case "fn":
        return this.fn(group);
      case "if":
        return this.if(group);
      case "when":
        return this.when(group);
      case "cond":
        return this.cond(group);
      case "and":
      case "or":
        return { kind: keyword, span, operands: this.expressions(items.slice(1)) };
      case "let":
        if (this.halfTyped) return { kind: "do", span, body: [this.let(group)] };
        this.diagnostics.push(errors.misplacedLet(group));
        return broken(span, namesIn(items.slice(1, 2)));
      case "include":
        this.diagnostics.push(errors.misplacedInclude(group));
        return broken(span, "any");
      default:
        return this.call(group, nameBefore);
    }
  }

  // call = ( expression expression… )
  private call(group: Group, nameBefore: Name | undefined): Form {
    const { span, items } = group;
    if (items.length === 0) return this.malformed(group, errors.emptyBrackets(group, nameBefore), []);
    // A form's name out of place usually means a lost bracket, and then the rest cannot be trusted.
    const misplaced = items.find(isBareKeyword);
    if (misplaced && !this.halfTyped)
      return broken(
        span,
        misplaced.kind === "name" && misplaced.name === "include" ? "any" : namesIn(items),
        [this.expression(misplaced)],
      );
    if (items[0].kind === "literal") {
      this.diagnostics.push(errors.literalCalled(group, items[0], nameBefore));
      return broken(span, [], this.expressions(items.slice(1)));
    }
    const forms = this.expressions(items);
    if (["print", "str"].includes(keywordOf(group) ?? ""))
      for (let index = 2; index < items.length; index++) this.checkOperator(items, index);
    return { kind: "call", span, callee: forms[0], args: forms.slice(1), tree: group };
  }

  private checkOperator(trees: readonly Tree[], index: number): void {
    const warning = index > 0 && errors.strayOperator(trees.slice(index - 1, index + 2));
    if (warning) this.diagnostics.push(warning);
  }

  // let = ( "let" name expression )
  private let(group: Group): Form {
    const [, name, value] = group.items;
    if (name?.kind === "group")
      return this.malformed(group, errors.letWithBrackets(group, name), [], namesIn(name.items.slice(0, 1)));
    const isNamed = name !== undefined && this.isBindable(name);
    if (isNamed && group.items.length === 3)
      return { kind: "let", span: group.span, name, value: this.expression(value) };
    if (isNamed && this.halfTyped) {
      const values = this.expressions(group.items.slice(2));
      return { kind: "let", span: group.span, name, value: broken(group.span, [], values) };
    }
    if (name?.kind === "broken") return broken(group.span);
    if (name && !isNamed)
      return broken(
        group.span,
        namesIn(group.items.slice(2, -1)),
        this.expressions(group.items.slice(2).slice(-1)),
      );
    return this.malformed(group, errors.badLet(group), [], namesIn(group.items.slice(1)));
  }

  // fn = ( "fn" ( name… ) body )
  private fn(group: Group): Form {
    const [, list, ...rest] = group.items;
    if (list?.kind !== "group")
      return this.malformed(group, errors.fnWithoutParameters(group), [], namesIn(group.items.slice(1, 2)));
    if (rest.length === 0 && !this.halfTyped) return this.malformed(group, errors.fnWithoutBody(group), []);
    const notAName = list.items.find((item) => item.kind === "group" || item.kind === "literal");
    if (notAName) return this.malformed(group, errors.badParameter(notAName), []);
    const params = list.items.filter((item) => this.isBindable(item)).slice();
    const fn: Form = { kind: "fn", span: group.span, params, body: this.body(rest) };
    return params.length === list.items.length ? fn : broken(group.span, [], [fn]);
  }

  // if = ( "if" expression expression [ expression ] )
  private if(group: Group): Form {
    const { span, items } = group;
    if (items.length < 3 || items.length > 4) {
      return this.malformed(
        group,
        errors.badIf(group),
        items.slice(1).filter((item) => item.kind === "group"),
      );
    }
    const [test, consequent, alternative = null] = this.expressions(items.slice(1));
    return { kind: "if", span, test, consequent, alternative };
  }

  // when = ( "when" expression body )
  private when(group: Group): Form {
    const [, test, ...rest] = group.items;
    if (!test) return this.malformed(group, errors.whenWithoutTest(group), []);
    return {
      kind: "cond",
      span: group.span,
      clauses: [{ test: this.expression(test), body: this.body(rest) }],
      otherwise: [],
    };
  }

  // cond = ( "cond" ( expression body )… [ ( "else" body ) ] )
  private cond(group: Group): Form {
    const clauses: Cond["clauses"][number][] = [];
    let otherwise: Body = [];
    for (const clause of group.items.slice(1)) {
      if (clause.kind !== "group" || clause.items.length === 0 || isBareKeyword(clause.items[0])) {
        if (!this.halfTyped) return this.malformed(group, errors.badClause(clause), []);
        clauses.push({ test: this.expression(clause), body: [] });
        continue;
      }
      const [test, ...rest] = clause.items;
      if (keywordOf(clause) !== "else" || this.halfTyped)
        clauses.push({ test: this.expression(test), body: this.body(rest) });
      else if (clause === group.items.at(-1)) otherwise = this.body(rest);
      else return this.malformed(group, errors.elseNotLast(clause), []);
    }
    return { kind: "cond", span: group.span, clauses, otherwise };
  }

  // include = ( "include" string )
  private include(group: Group): Form {
    const [, path, extra] = group.items;
    if (path?.kind === "literal" && typeof path.value === "string" && !extra)
      return { kind: "include", span: group.span, path: path.value };
    return this.malformed(group, errors.badInclude(group), [], "any");
  }

  /** Whether the tree is a name that can be bound. Reports an error if not. */
  private isBindable(tree: Tree): tree is Name {
    if (tree.kind === "name" && tree.fields.length === 0 && !FORM_NAMES.has(tree.name)) return true;
    if (tree.kind !== "broken") this.diagnostics.push(errors.cannotBind(tree));
    return false;
  }

  /** Reports a form of the wrong shape, unless a bad token in it, which has its own error, is the cause. */
  private malformed(
    group: Group,
    error: Diagnostic,
    parts: readonly Tree[],
    binds: readonly string[] | "any" = [],
  ): Form {
    if (!group.items.some((item) => item.kind === "broken"))
      this.diagnostics.push(errors.withLayoutHint(error, group));
    const swallowed = group.items.flatMap((item) =>
      item.kind === "group" && keywordOf(item) === "let" ? namesIn(item.items.slice(1, 2)) : [],
    );
    const inside: Form = {
      kind: "do",
      span: group.span,
      body: this.body(this.halfTyped ? group.items.slice(1) : parts),
    };
    return broken(group.span, binds === "any" ? binds : [...binds, ...swallowed], [inside]);
  }
}

function keywordOf(tree: Tree): string | undefined {
  return headOf(tree)?.name;
}

function isBareKeyword(tree: Tree): boolean {
  return tree.kind === "name" && isKeyword(tree.name);
}

function namesIn(trees: readonly Tree[]): string[] {
  return trees.flatMap((tree) => (tree.kind === "name" ? [tree.name] : []));
}
