import { requote, type Requoting } from '../../formats/code/requote';
import { defineTransform, type Rewrite, type StepContext } from '../../run/transform';
import { count } from '../../text/wording';

export const swapQuotes = defineTransform({
  id: 'swapQuotes',
  title: 'Swap Quotes',
  summary: 'Exchanges single and double quotes around strings, and mends the escapes inside.',
  details:
    'In code only real strings change, and only if they keep their value: `"$HOME"` in a shell script stays, as does ' +
    'valid JSON. In C, Java or SQL the other quotes make a character or a name, so select nothing but the strings. ' +
    'In other text a string ends on the line where it starts, unless it is in ' +
    'triple quotes; apostrophes in words and quotes that are never closed stay.',
  keywords: [
    'single quotes to double',
    'double quotes to single',
    'replace single quotes with double',
    'string quotes',
    'flip quotes',
    'change quote type',
    'single to double quotes',
  ],
  examples: [
    { input: String.raw`say('it\'s', "ok")`, output: `say("it's", 'ok')` },
    { input: `f"{row['id']}"  # 'id'`, options: { syntax: 'python' }, output: `f'{row["id"]}'  # 'id'` },
  ],
  prepare: (_options, context) => requoting('swap', context),
});

export function requoting(how: Requoting, { note }: StepContext): Rewrite {
  return (text, site) => {
    const { text: result, changed, left } = requote(text, site.reading(), how);
    if (left > 0)
      note(
        `Left ${count(left, 'string')} that other quotes would change or break. To force it, set "syntax" to plaintext.`,
      );
    else if (changed === 0) note('No quoted text was found.');
    return result;
  };
}
