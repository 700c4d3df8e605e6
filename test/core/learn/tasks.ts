import { readFileSync } from 'node:fs';
import { apply } from '../../../src/core';

const MOST_EXAMPLES = 3;

export interface Task {
  readonly name: string;
  readonly rows: readonly [line: string, output: string][];
}

export function readTasks(file: string): Task[] {
  return readFileSync(file, 'utf8')
    .trimEnd()
    .split('\n')
    .map((row) => JSON.parse(row));
}

/**
 * Gives the first row as an example, and then the first that comes out wrong, three at most. Returns the examples
 * that made every row right, if any did.
 */
export function solve({ rows }: Task, run: typeof apply = apply): Task['rows'] | undefined {
  const text = rows.map(([line]) => line).join('\n');
  for (let examples = rows.slice(0, 1); examples.length <= MOST_EXAMPLES;) {
    let results: string[];
    try {
      results = run(text, [{ transform: 'byExample', examples }]).split('\n');
    } catch (error) {
      // By its name, since a benchmark's bundled core has a class of its own.
      if (error instanceof Error && error.name === 'TextwrightError') return undefined;
      throw error;
    }
    const wrong = rows.find(([, output], index) => results[index] !== output);
    if (!wrong) return examples;
    examples = [...examples, wrong];
  }
  return undefined;
}
