import { TextBuilder } from '../../text/builder';
import { visitJson } from './json';

/** Writes JSON with one `indent` a level or, given none, on one line. Names and values stay exactly as written. */
export function layOutJson(text: string, indent: string): string {
  const result = new TextBuilder();
  const lineStarts: string[] = [];
  const colon = indent === '' ? ':' : ': ';
  let depth = 0;
  let after: 'key' | 'open' | 'value' = 'key';

  const startLine = () => {
    if (indent !== '') result.add((lineStarts[depth] ??= `\n${indent.repeat(depth)}`));
  };
  const write = (part: string, kind: typeof after) => {
    if (after === 'value') result.add(',');
    if (after !== 'key') startLine();
    result.add(part);
    after = kind;
  };

  visitJson(text, {
    key: (_name, written) => write(written + colon, 'key'),
    scalar: (_value, written) => write(written, 'value'),
    open(bracket) {
      write(bracket, 'open');
      depth++;
    },
    close(bracket) {
      depth--;
      if (after !== 'open') startLine();
      result.add(bracket);
      after = 'value';
    },
  });
  return result.toString();
}
