// Prints the benchmark's results as Markdown tables, a row at a time.

export function table(title, columns) {
  console.log(`\n### ${title}\n`);
  row(columns);
  row(columns.map(() => "---"));
}

export function row(cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

export const ms = (value) => `${value.toFixed(value < 10 ? 1 : 0)} ms`;
export const times = (value) => `${value.toFixed(value < 1 ? 2 : value < 100 ? 1 : 0)}×`;

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function verdict(target, isMet) {
  console.log(`\nTarget: ${target}. ${isMet ? "Met" : "**Missed**"}.`);
}
