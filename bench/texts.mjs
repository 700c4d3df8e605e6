// Seeded texts: the same kind and size always give the same text.

export const MB = 1_000_000;

const wordsOf = (list) => list.trim().split(/\s+/);

const CODE = wordsOf(`get set user account item order total count index cache buffer request response handler config
  value name path file stream parse render update delete create max min retry delay timeout width height page size`);
const ACRONYMS = wordsOf('XML HTTP URL JSON API');
const COMMON = wordsOf(`the of and to in a is that for it as was with be by on not he this are or his from at which but
  have an had they you were their one all we can her has there been if more when will would who so no`);
const PLAIN = wordsOf(`harbour morning letter garden window river market evening history question village mountain
  kitchen journey weather station picture teacher number winter bridge island council report music carried opened
  remembered followed quiet narrow bright several early distant careful together perhaps London Maria NASA isn't`);
const ACCENTED = wordsOf('café naïve crème déjà façade Zürich señor résumé São Málaga Kraków smörgåsbord');
const RUSSIAN = wordsOf(`и в не на что город утро письмо окно река рынок вечер история вопрос деревня дорога погода
  учитель зима мост остров музыка тихий узкий вместе новый ещё Москва`);
const GREEK = wordsOf(`και το να της με πόλη πρωί γράμμα κήπος παράθυρο ποτάμι αγορά βράδυ ιστορία χωριό βουνό ταξίδι
  καιρός γέφυρα νησί μουσική μαζί Αθήνα`);
const LEVELS = wordsOf('INFO INFO INFO INFO DEBUG DEBUG WARN ERROR');

const capitalize = (word) => word[0].toUpperCase() + word.slice(1);

function createDice() {
  let state = 2024;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return {
    below,
    oneIn: (times) => below(times) === 0,
    pick: (items) => items[below(items.length)],
    several: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make),
  };
}

function identifier({ oneIn, pick, several }) {
  const words = several(2, 5, () => (oneIn(200) ? 'café' : pick(CODE)));
  if (oneIn(8)) words.splice(1, 0, pick(ACRONYMS));
  return pick([
    () => words[0] + words.slice(1).map(capitalize).join(''),
    () => words.map(capitalize).join(''),
    () => words.join('_').toLowerCase(),
    () => words.join('_').toUpperCase(),
    () => words.join('-').toLowerCase(),
  ])();
}

function sentences({ oneIn, pick, several }, word) {
  const sentence = () => several(4, 12, () => word() + (oneIn(12) ? ',' : '')).join(' ');
  return several(1, 2, () => `${capitalize(sentence())} ${word()}${pick('.....?!')}`).join(' ');
}

function prose(dice) {
  return sentences(dice, () => dice.pick(dice.oneIn(30) ? ACCENTED : dice.oneIn(2) ? COMMON : PLAIN));
}

function nonLatin(dice) {
  const words = dice.pick([RUSSIAN, GREEK]);
  return sentences(dice, () => dice.pick(words));
}

/** About a third of the lines repeat an earlier one. */
function logLine({ below, oneIn, pick }, earlier) {
  if (earlier.length > 0 && oneIn(3)) return pick(earlier);
  const time = new Date(Date.UTC(2024, 4, 17) + below(86_400_000)).toISOString();
  const request = `GET /${pick(CODE)}/${below(10_000)} from 10.0.${below(256)}.${below(256)}`;
  return `${time} ${pick(LEVELS)} [${pick(CODE)}] ${request} took ${below(900)} ms`;
}

function csvRow({ below, oneIn, pick, several }, earlier) {
  if (earlier.length === 0) return 'id,name,city,amount,date,note';
  const note = several(1, 5, () => pick(PLAIN)).join(' ');
  return [
    earlier.length,
    oneIn(5) ? `"${capitalize(pick(PLAIN))}, ${capitalize(pick(CODE))}"` : capitalize(pick(PLAIN)),
    capitalize(pick(oneIn(10) ? ACCENTED : PLAIN)),
    (below(1_000_000) / 100).toFixed(2),
    `2024-0${1 + below(9)}-${10 + below(19)}`,
    oneIn(40) ? `"said ""${note}"""` : oneIn(100) ? `"${note}\n${note}"` : note,
  ].join(',');
}

/** Makes a piece of code from a template, which is given camelCase names, a number and a word. */
const code = (template) => (dice) => {
  const names = dice.several(4, 4, () => dice.pick(CODE) + capitalize(dice.pick(CODE)));
  return template(names, dice.below(1000), dice.pick(CODE));
};

const python = code(
  ([a, b, c, d], number, word) => `def ${a}(${b}, ${c}=${number}):
    """Gives the ${word}."""
    ${d} = ${b}.get("${word}", ${c} - 1)  # may be None
    return f'{${d}} of {${c}}'
`,
);

const csharp = code(
  ([a, b, c, d], number, word) => `/// <summary>Gives the ${word}.</summary>
public string ${capitalize(a)}(Map<string, int> ${b}, int ${c} = ${number})
{
    var ${d} = ${b}.Get("${word}", ${c} - 1);
    return $"{${d}} of {${c}}";
}
`,
);

const yaml = code(
  ([a, b, c, d], number, word) => `${a}:
  ${b}: ${number} # at most
  ${c}:
    - "${word}"
    - { ${d}: the ${word} }`,
);

const LINES = {
  identifiers: identifier,
  prose,
  'non-Latin prose': nonLatin,
  logs: logLine,
  CSV: csvRow,
  Python: python,
  'C#': csharp,
  YAML: yaml,
};

/** Whole lines of one of the kinds above, about `bytes` long in UTF-8, with no final line break. */
export function seededText(kind, bytes) {
  const dice = createDice();
  const lines = [];
  for (let size = 0; size < bytes; size += Buffer.byteLength(lines.at(-1)) + 1) lines.push(LINES[kind](dice, lines));
  return asIfRead(lines.join('\n'));
}

/** The engine stores a string that was read from a file flat, and in one byte a unit if it can. */
export function asIfRead(text) {
  return Buffer.from(text).toString();
}
