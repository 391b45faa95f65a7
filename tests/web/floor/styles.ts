// Finds what a style sheet uses that the floor lacks: properties, keywords, functions, units, selectors and at-rules.

import { type CssNode, type Declaration, generate, parse, walk, type WalkContext } from "css-tree";
import { BY_NAME, ifAllLacking, lacking, type Use } from "./support.ts";

const SHORTHAND = "css.properties.text-decoration";
const LINES = /^(none|underline|overline|line-through|inherit|initial|unset|revert)$/;

export function tooNewInStyles(css: string): Use[] {
  const uses: Use[] = [];
  walk(parse(css), function (this: WalkContext, node) {
    const selector = this.rule ? generate(this.rule.prelude) : "";
    const place =
      node.type === "Declaration" || this.declaration
        ? `${selector} { ${generate(this.declaration ?? node)} }`
        : selector;
    const prefixes = node.type === "Declaration" ? prefixesBeside(node, this) : [];
    for (const feature of featuresOf(node, this)) {
      if (lacking(feature, prefixes).length > 0) uses.push({ feature, place });
    }
  });
  return uses;
}

function prefixesBeside({ property }: Declaration, { block }: WalkContext): string[] {
  const properties = block?.children.toArray().map((node) => node.type === "Declaration" && node.property);
  return ["-webkit-", "-moz-"].filter((prefix) => properties?.includes(prefix + property));
}

function featuresOf(node: CssNode, { atrule, declaration, rule }: WalkContext): string[] {
  switch (node.type) {
    case "Declaration":
      // A prefixed name is meant for some browsers only.
      if (node.property.startsWith("-")) return [];
      return [
        `css.properties.${node.property}`,
        ...(isFullTextDecoration(node) ? [`${SHORTHAND}.includes_color-and-style`] : []),
      ];
    case "Identifier":
      return declaration ? [`css.properties.${declaration.property}.${node.name}`] : [];
    case "Function": {
      const isRelative = node.children.first?.type === "Identifier" && node.children.first.name === "from";
      const types = (BY_NAME.get(node.name) ?? []).filter((path) => path.startsWith("css.types."));
      return [
        ...ifAllLacking(types),
        ...(isRelative ? [`css.types.color.${node.name}.relative_syntax`] : []),
      ];
    }
    case "Dimension":
      return [`css.types.length.${node.unit}`];
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return node.name.startsWith("-") ? [] : [`css.selectors.${node.name}`];
    case "NestingSelector":
      return ["css.selectors.nesting"];
    case "Rule":
      return rule ? ["css.selectors.nesting"] : [];
    case "Atrule":
      return [`css.at-rules.${node.name}`];
    case "Feature":
      return [`css.at-rules.${atrule?.name}.${node.name}`];
    case "FeatureFunction":
      return [`css.at-rules.${atrule?.name}.${node.feature}_queries_for_custom_properties`];
    default:
      return [];
  }
}

function isFullTextDecoration({ property, value }: Declaration): boolean {
  return (
    property === "text-decoration" &&
    !generate(value)
      .split(" ")
      .every((word) => LINES.test(word))
  );
}
