// Finds the word that a misspelling probably meant, for "did you mean" on names, fields, keys and files.
// Tests: tests/text/nearest.test.ts

/** Longer words are data rather than something typed, and comparing them takes quadratic time. */
const MAX_WORD_LENGTH = 60;

/** The closest candidate, or undefined when none is close enough to be a typo. The first one wins a tie. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let tolerance = Math.min(3, Math.floor(word.length / 3));
  for (const candidate of candidates) {
    const distance = spellingDistance(word, candidate);
    if (candidate === word || distance > tolerance) continue;
    best = candidate;
    tolerance = distance - 1;
  }
  return best;
}

/** How many slips apart two words are. It is Infinity for words that are too long or too unlike in length to compare. */
export function spellingDistance(a: string, b: string): number {
  if (a.length > MAX_WORD_LENGTH || Math.abs(a.length - b.length) > 3) return Infinity;
  return editDistance(normalise(a), normalise(b));
}

/** `ballSpeed`, `ball_speed` and `ball-speed` count as the same spelling. */
function normalise(word: string): string {
  return word.toLowerCase().replace(/(?<=.)[-_](?=.)|(?<=.)[?!]$/g, "");
}

/** How many letters must be added, dropped, changed or swapped with a neighbour to turn `a` into `b`. */
export function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const change = previous[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      const isSwap = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const swap = isSwap ? older[column - 2] + 1 : Infinity;
      current.push(Math.min(previous[column] + 1, current[column - 1] + 1, change, swap));
    }
    older = previous;
    previous = current;
  }
  return previous[b.length];
}
