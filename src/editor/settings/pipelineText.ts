import { createScanner, findNodeAtLocation, getNodeValue, parseTree, type Node } from 'jsonc-parser';
import type { StepInput } from '../../core/run/steps';

/**
 * The text of a settings file with one pipeline's steps set, and all else as it was, comments too. `path` leads to the
 * setting. `undefined` if the file has no pipelines yet.
 */
export function withPipeline(text: string, path: string[], name: string, steps: StepInput[]): string | undefined {
  const root = parseTree(text);
  const pipelines = root && findNodeAtLocation(root, path);
  if (pipelines?.type !== 'object') return undefined;
  const entry = findNodeAtLocation(pipelines, [name]);
  if (!entry) return withItems(text, pipelines, [`${JSON.stringify(name)}: { "steps": ${listOf(steps)} }`]);

  const old = findNodeAtLocation(entry, ['steps']);
  if (!old && entry.type === 'object') return withItems(text, entry, [`"steps": ${listOf(steps)}`]);
  if (!old) return withValue(text, entry, `{ "steps": ${listOf(steps)} }`);
  const kept = old.children ?? [];
  const onlyGrows = old.type === 'array' && kept.every((step, at) => json(getNodeValue(step)) === json(steps[at]));
  return onlyGrows ? withItems(text, old, steps.slice(kept.length).map(json)) : withValue(text, old, listOf(steps));
}

function withValue(text: string, { offset, length }: Node, value: string): string {
  return text.slice(0, offset) + value + text.slice(offset + length);
}

/** Adds to an object or a list. The library's own way would move the last item's comment on to the new one. */
function withItems(text: string, parent: Node, items: readonly string[]): string {
  if (items.length === 0) return text;
  const last = parent.children?.at(-1);
  const [lastEnd, close] = [last ? last.offset + last.length : parent.offset + 1, parent.offset + parent.length - 1];
  const tail = text.slice(lastEnd, close);
  const scanner = createScanner(tail, true);
  scanner.scan();
  const comma = last && tail[scanner.getTokenOffset()] !== ',' ? ',' : '';

  const comments = tail.trimEnd();
  const beforeClose = tail.slice(comments.length);
  const lineStart = text.lastIndexOf('\n', last?.offset ?? close) + 1;
  const indent = /^[ \t]*/.exec(text.slice(lineStart, close))?.[0] ?? '';
  const gap = /\r?\n/.exec(beforeClose)?.[0].concat(indent, last ? '' : '  ') ?? ' ';
  return text.slice(0, lastEnd) + comma + comments + gap + items.join(`,${gap}`) + beforeClose + text.slice(close);
}

function listOf(steps: readonly StepInput[]): string {
  return `[${steps.map(json).join(', ')}]`;
}

function json(value: unknown): string {
  return JSON.stringify(value);
}
