import { errorAt, TextwrightError } from '../../error';
import { foreignCharacter } from '../../formats/encodings/bytes';
import { decodeCopied, type Wrapping } from '../../formats/encodings/copied';
import { BASE64, decodeDigits } from '../../formats/encodings/digits';
import { layOutJson } from '../../formats/json/jsonLayout';
import { defineTransform } from '../../run/transform';
import { isBlank, skipWhitespace } from '../../text/whitespace';
import { count } from '../../text/wording';
import { copiedValues } from '../signs/encoded';

const NOT_IN_TOKEN = /[^\w.+/=\s-]/;
const WARNING = 'The signature was not verified.';
/** A line with all three parts is a token. Any other is a piece of a wrapped one, and the text is then read as one. */
const ONE_TO_A_LINE: Wrapping = { widths: [], widthOf: (line) => line.length, endOf: () => 'closed' };

export const jwtDecode = defineTransform({
  id: 'jwtDecode',
  title: 'Decode JWT',
  summary: 'Shows the header and payload of a JSON Web Token, and verifies nothing.',
  details:
    'The result is JSON, with numbers exactly as written. Quotes, a leading `Bearer`, wrapped lines and one token to ' +
    'a line are fine.',
  keywords: [
    'decode token',
    'json web token',
    'bearer token',
    'access token',
    'payload',
    'claims',
    'oauth',
    'id token',
    'expiry',
    'what is in token',
  ],
  suits: (glimpse) => /^eyJ[\w-]+\.eyJ[\w.-]+$/.test(copiedValues(glimpse)[0] ?? '') && 'sure',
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
  languageAfter: () => 'json',
  prepare:
    (_options, { lineEnding, note }) =>
    (text) => {
      if (isBlank(text)) return text;
      const result = decodeCopied(text, ONE_TO_A_LINE, (token) => decodeToken(token).replaceAll('\n', lineEnding));
      note(WARNING);
      return result;
    },
});

function decodeToken(token: string): string {
  const [header = '', payload = '', signature = ''] = splitToken(token);
  const json = `{
    "header": ${readPart(token, 0, header, 'header')},
    "payload": ${readPart(token, header.length + 1, payload, 'payload')},
    "signature": "${signature.replace(/\s/g, '')}",
    "warning": "${WARNING}"
  }`;
  return layOutJson(json, '  ');
}

function splitToken(token: string): string[] {
  const foreign = token.search(NOT_IN_TOKEN);
  if (foreign >= 0) throw foreignCharacter(token, foreign, 'a character of a JWT');
  const parts = token.split('.', 6);
  if (parts.length === 3) return parts;
  if (parts.length === 5) throw errorAt(token, 0, 'This token is encrypted (a JWE), so it takes a key to read.');
  const found = parts.length > 5 ? 'more' : count(parts.length, 'part');
  throw errorAt(token, 0, `A JWT has three parts with dots between them, but this has ${found}.`);
}

/** The JSON object that a part holds. A place in the decoded text is of no use, so an error points at the part. */
function readPart(text: string, offset: number, part: string, name: string): string {
  const refuse = (reason: string) =>
    errorAt(text, skipWhitespace(text, offset), `The token's ${name} cannot be read. ${reason}`);
  let json;
  try {
    json = layOutJson(decodeDigits(part, BASE64), '');
  } catch (error) {
    throw error instanceof TextwrightError ? refuse(error.reason) : error;
  }
  if (!json.startsWith('{')) throw refuse('It is not a JSON object.');
  return json;
}
