// How the benchmark sums up and prints what it measured.

/** @param {number[]} values */
export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

/** @param {number} value */
export const shown = (value) => value.toLocaleString("en", { maximumFractionDigits: value < 10 ? 1 : 0 });

/**
 * Prints the head of a Markdown table, and returns what prints a row.
 * @param {string[]} headings
 */
export function table(headings) {
  /** @param {string[]} cells */
  const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  row(headings);
  row(headings.map((_, index) => (index ? "--:" : "---")));
  return row;
}
