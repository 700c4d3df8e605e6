import type { Token } from '../code';

/** Where a line ends, and the first and last lines that it is tied to. */
interface Line {
  readonly end: number;
  from: number;
  to: number;
}

/** A heredoc's content belongs to the line above it, which names its end. */
export function tieHeredocs(text: string, tokens: readonly Token[], lines: readonly Line[]): void {
  let index = 0;
  let awaiting: Line | undefined;
  for (const { kind, role, part, start } of tokens) {
    const opens = kind === 'string' && !part && text.startsWith('<<', start);
    if (role !== 'block' && !opens) continue;
    while ((lines[index]?.end ?? Infinity) < start) index++;
    const [above, line] = [lines[index - 1], lines[index]];
    awaiting = role === 'block' ? undefined : line;
    if (role !== 'block' || !line) continue;
    line.from = Math.min(line.from, index - 1);
    if (above) above.to = Math.max(above.to, index);
  }
  if (awaiting) awaiting.to = Infinity;
}
