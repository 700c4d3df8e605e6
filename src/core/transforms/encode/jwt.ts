import { errorAt, TextwrightError } from '../../error';
import { layOutJson } from '../../formats/json/jsonLayout';
import { defineTransform } from '../../run/transform';
import { isBlank, skipWhitespace } from '../../text/whitespace';
import { count } from '../../text/wording';
import { decodeBase64 } from './base64';
import { foreignCharacter } from './bytes';

const BEFORE_TOKEN = /^\s*(?:authorization:\s*)?(?:bearer\s+)?/i;
const NOT_IN_TOKEN = /[^\w.+/=\s-]/;
const WARNING = 'The signature was not verified.';

export const jwtDecode = defineTransform({
  id: 'jwtDecode',
  title: 'Decode JWT',
  summary: 'Shows the header and payload of a JSON Web Token, and verifies nothing.',
  details: 'The result is JSON, with numbers exactly as written. A leading `Bearer` and wrapped lines are fine.',
  keywords: ['token', 'json web token', 'bearer', 'claims'],
  examples: [
    {
      input: 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJhZGEifQ.c2ln',
      output: `{
  "header": {
    "alg": "HS256"
  },
  "payload": {
    "sub": "ada"
  },
  "signature": "c2ln",
  "warning": "${WARNING}"
}`,
    },
  ],
  sees: 'verbatim',
  prepare:
    (_options, { lineEnding, note }) =>
    (text) => {
      if (isBlank(text)) return text;
      const start = BEFORE_TOKEN.exec(text)?.[0].length ?? 0;
      const [header = '', payload = '', signature = ''] = splitToken(text, start);
      const json = `{
        "header": ${readPart(text, start, header, 'header')},
        "payload": ${readPart(text, start + header.length + 1, payload, 'payload')},
        "signature": "${signature.replace(/\s/g, '')}",
        "warning": "${WARNING}"
      }`;
      note(WARNING);
      return layOutJson(json, '  ').replaceAll('\n', lineEnding);
    },
});

function splitToken(text: string, start: number): string[] {
  const token = text.slice(start);
  const foreign = token.search(NOT_IN_TOKEN);
  if (foreign >= 0) throw foreignCharacter(text, start + foreign, 'a character of a JWT');
  const parts = token.split('.', 6);
  if (parts.length === 3) return parts;
  if (parts.length === 5) throw errorAt(text, start, 'This token is encrypted (a JWE), so it takes a key to read.');
  const found = parts.length > 5 ? 'more' : count(parts.length, 'part');
  throw errorAt(text, start, `A JWT has three parts with dots between them, but this has ${found}.`);
}

/** The JSON object that a part holds. A place in the decoded text is of no use, so an error points at the part. */
function readPart(text: string, offset: number, part: string, name: string): string {
  const refuse = (reason: string) =>
    errorAt(text, skipWhitespace(text, offset), `The token's ${name} cannot be read. ${reason}`);
  let json;
  try {
    json = layOutJson(decodeBase64(part), '');
  } catch (error) {
    throw error instanceof TextwrightError ? refuse(error.reason) : error;
  }
  if (!json.startsWith('{')) throw refuse('It is not a JSON object.');
  return json;
}
