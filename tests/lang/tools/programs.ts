// Seeded programs whose brackets and quotes match, full of what could mislead an editor.

import fc from "fast-check";

const pieces = (...choices: string[]) => fc.string({ unit: fc.constantFrom(...choices), maxLength: 5 });

/** `lineEnd` makes each line end, with whatever indentation follows it. */
export function programs(lineEnd: fc.Arbitrary<string>) {
  const string = pieces("(", ")", ";", '\\"', "\\\\", "\n", " ", "é", "🌱").map((text) => `"${text}"`);
  const comment = fc
    .tuple(pieces("(", ")", '"', "\\", " ", "a"), lineEnd)
    .map(([text, end]) => `;${text}${end}`);
  const { body } = fc.letrec<{ body: string; group: string }>((tie) => ({
    group: tie("body").map((inside) => `(${inside})`),
    body: fc
      .array(
        fc.oneof(
          { maxDepth: 4 },
          fc.constantFrom("a", " 12 ", " ", "漢"),
          string,
          comment,
          lineEnd,
          tie("group"),
          tie("group"),
        ),
        { maxLength: 5 },
      )
      .map((parts) => parts.join("")),
  }));
  return body;
}

export const ANY_LINE_END = fc.constantFrom("\n", "\r\n", "\r", "\n  ", "\r\t", "\r\n     ");
