// Finds the JavaScript and Web APIs that files use and the floor lacks. TypeScript tells whose member a name is, so that
// a canvas's `filter` is not taken for an array's. In untyped code, a member counts if it is new to JavaScript itself.

import { relative } from "node:path";
import type { Identifier, Node, SourceFile, StringLiteral } from "typescript/ast";
import * as is from "typescript/ast/is";
import { API, type Checker, type Symbol as TypeScriptSymbol } from "typescript/async";
import { ROOT } from "../../../src/build/locations.js";
import { BY_NAME, FEATURES, ifAllLacking, lacking, type Use } from "./support.ts";

const OPTIONS = {
  allowJs: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  types: [],
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
};

export async function tooNewInScripts(files: readonly string[]): Promise<Use[]> {
  const api = new API({ cwd: ROOT });
  try {
    const program = await api.createProgram(files, OPTIONS);
    const { checker } = program.getProject();
    const uses: Use[] = [];
    for (const file of files) {
      const source = await program.getSourceFile(file);
      if (!source) throw new Error(`TypeScript did not read ${file}.`);
      const nodes = nodesOf(source);
      const names = nodes.filter(is.isIdentifier).filter(mayBeNew);
      const symbols = await checker.getSymbolAtLocation(names);
      const found = nodes.map((node) => ({ node, features: featuresOfArgument(node) }));
      for (const [index, node] of names.entries())
        found.push({ node, features: await featuresOfName(node, symbols[index], checker) });
      for (const { node, features } of found.toSorted((a, b) => a.node.end - b.node.end)) {
        for (const feature of features)
          if (lacking(feature).length > 0) uses.push({ feature, place: placeOf(node, source) });
      }
    }
    return uses;
  } finally {
    await api.close();
  }
}

function nodesOf(node: Node, found: (Identifier | StringLiteral)[] = []): typeof found {
  if (is.isTypeNode(node) || is.isInterfaceDeclaration(node)) return found;
  if (is.isIdentifier(node) || is.isStringLiteral(node)) found.push(node);
  node.forEachChild((child) => void nodesOf(child, found));
  return found;
}

function placeOf(node: Node, source: SourceFile): string {
  return `${relative(ROOT, source.fileName)}:${source.text.slice(0, node.end).split("\n").length}`;
}

function scriptFeatures(name: string): string[] {
  return (BY_NAME.get(name) ?? []).filter((path) => /^(api|javascript\.builtins)(\.\w+){1,2}$/.test(path));
}

/** The name of the function that `node` is an argument of. */
function calleeOf({ parent }: Node): string | undefined {
  if (!is.isCallExpression(parent) && !is.isNewExpression(parent)) return undefined;
  const callee = is.isPropertyAccessExpression(parent.expression)
    ? parent.expression.name
    : parent.expression;
  return is.isIdentifier(callee) ? callee.text : undefined;
}

/** An event that is listened for, a key as in `focus({ focusVisible })`, or an attribute given to `element()`. */
function featuresOfArgument(node: Identifier | StringLiteral): string[] {
  const { parent, text } = node;
  if (is.isStringLiteral(node) && calleeOf(node) === "addEventListener")
    return ifAllLacking(scriptFeatures(`${text}_event`));
  if (!(is.isPropertyAssignment(parent) || is.isShorthandPropertyAssignment(parent)) || parent.name !== node)
    return [];
  const callee = calleeOf(parent.parent);
  if (callee === "element") return [`html.global_attributes.${text}`];
  const names = [`options_${text}_parameter`, `${text}_parameter`, `${text}_option`];
  return ifAllLacking(
    names.flatMap((name) => BY_NAME.get(name) ?? []).filter((path) => path.includes(`.${callee}.`)),
  );
}

/** What a name is a member of: `a` in `a.name`, or the pattern in `const { name } = a`. */
function holderOf(node: Identifier): Node | null {
  const { parent } = node;
  if (is.isPropertyAccessExpression(parent)) return parent.name === node ? parent.expression : null;
  const isField = is.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node;
  return isField && is.isObjectBindingPattern(parent.parent) ? parent.parent : null;
}

function asStyle(name: string): string {
  return `css.properties.${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function featuresAt(...paths: string[]): string[] {
  return paths
    .flatMap((path) => [`api.${path}`, `api.${path}_static`, `javascript.builtins.${path}`])
    .filter((path) => FEATURES.has(path))
    .slice(0, 1);
}

/** Asking TypeScript is the slow part, and most names are not those of anything new. */
function mayBeNew(node: Identifier): boolean {
  const name = node.text;
  const features = holderOf(node)
    ? [...scriptFeatures(name), asStyle(name)]
    : featuresAt(name, `Window.${name}`);
  return features.some((feature) => lacking(feature).length > 0);
}

async function featuresOfName(
  node: Identifier,
  found: TypeScriptSymbol | undefined,
  checker: Checker,
): Promise<string[]> {
  const name = node.text;
  const holder = holderOf(node);
  const holderType = async () => checker.getNonNullableType(await checker.getTypeAtLocation(holder ?? node));
  const symbol =
    holder && is.isBindingElement(node.parent)
      ? await checker.getPropertyOfType(await holderType(), name)
      : found;
  if (symbol && !symbol.declarations.some(({ path }) => /\/lib\.[\w.]+\.d\.ts$/.test(path))) return [];
  if (!holder) return featuresAt(name, `Window.${name}`);
  if (!symbol) return ifAllLacking(scriptFeatures(name)).filter((path) => path.startsWith("javascript."));

  const owner = (await symbol.getParent())?.name.replace(/^Readonly|Constructor$|(?<=^Iterator)Object$/, "");
  if (owner?.startsWith("CSSStyle")) return [asStyle(name)];
  // The DOM's static members belong to types without names.
  if ((owner ?? "__").startsWith("__") && symbol.declarations[0].path.endsWith("lib.dom.d.ts"))
    return ifAllLacking(scriptFeatures(name).filter((path) => path.endsWith("_static")));
  const listed = featuresAt(`${owner}.${name}`);
  if (listed.length > 0) return listed;
  // A member of a mixin, such as CanvasFilters, is listed under the class that has it, or one of its bases.
  const { name: holderName } = (await (await holderType()).getSymbol()) ?? {};
  const classes = holderName?.endsWith("Element") ? [holderName, "HTMLElement", "Element"] : [holderName];
  return featuresAt(...classes.map((each) => `${each}.${name}`));
}
