import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The phrases of a file in this folder, each with a test of whether a row does what it means. */
export function phrasesIn(file) {
  const lines = readFileSync(join(__dirname, file), 'utf8').split('\n');
  return lines
    .filter((line) => line !== '' && !line.startsWith('#'))
    .flatMap((line) => {
      const [, means, queries] = /^(.*?): (.*)$/.exec(line);
      const isMeant = ({ step }) => means.split('|').some((answer) => does(step, answer));
      return queries.split(/(?<!&\w+); /).map((query) => ({ query, means, isMeant }));
    });
}

/** Where each phrase's row comes in the results, from 1; `Infinity` if it does not. */
export function placesOf(search, phrases) {
  return phrases.map((phrase) => {
    const { rows, fits } = search.find(phrase.query);
    return { ...phrase, rows, place: (fits && rows.findIndex(phrase.isMeant) + 1) || Infinity };
  });
}

export const shareWithin = (places, last) => places.filter(({ place }) => place <= last).length / places.length;

/** An answer is an id, then options as `name=value` or, for a switch, `name`. */
function does({ transform, options }, answer) {
  const [id, ...settings] = answer.split(' ');
  const has = ([name, value = 'true']) => String(options[name] ?? transform.options[name].default) === value;
  return transform.id === id && settings.every((setting) => has(setting.split('=')));
}
