/** Prints a heading and a Markdown table. Each row is an object from column names to cells. */
export function printTable(title, rows) {
  const names = Object.keys(rows[0]);
  const cells = rows.map((row) => names.map((name) => String(row[name]).replaceAll('|', '\\|')));
  const widths = names.map((name, column) => Math.max(3, name.length, ...cells.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n### ${title}\n\n${[names, rule, ...cells].map(line).join('\n')}`);
}

export const asRatio = (ratio) => `${ratio.toFixed(1)}x`;
export const asMilliseconds = (time) => `${time.toFixed(time < 10 ? 1 : 0)} ms`;
export const asMegabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
