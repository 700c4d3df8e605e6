import { readJson } from '../../formats/json/tree';
import { readQuery } from '../../formats/query/readQuery';
import { writeQuery } from '../../formats/query/writeQuery';
import { LITERAL } from '../../formats/reading';
import { defineTransform } from '../../run/transform';
import { isQuery } from '../signs/data';
import { asJson, conversion, JSON_INDENT } from './conversion';

export const queryToJson = defineTransform({
  id: 'queryToJson',
  title: 'Convert Query String to JSON',
  summary: "Writes the parameters of a query string, or of a URL's query, as a JSON object.",
  details: 'Every value is a string, and a name that comes again makes an array. So do several URLs, one a line.',
  keywords: [
    'parse query string',
    'parse url',
    'url parameters to json',
    'url params',
    'querystring',
    'form data to json',
    'search params',
    'parse_qs',
  ],
  suits: (glimpse) => isQuery(glimpse) && 'likely',
  examples: [{ input: 'https://example.org/?q=green+tea', output: '{\n  "q": "green tea"\n}' }],
  languageAfter: () => 'json',
  prepare(_options, context) {
    const read = (text: string) => ({ value: readQuery(text, context.note), isSeveral: false, hasComments: false });
    return conversion(read, asJson(JSON_INDENT.default), context);
  },
});

export const jsonToQuery = defineTransform({
  id: 'jsonToQuery',
  title: 'Convert JSON to Query String',
  summary: 'Writes a JSON object as a query string.',
  details: 'An array repeats its name. A null, an empty array and anything nested are refused.',
  keywords: [
    'json to url parameters',
    'json to params',
    'build query string',
    'json to querystring',
    'json to form data',
  ],
  examples: [{ input: '{"q":"green tea","tag":["a","b"]}', output: 'q=green+tea&tag=a&tag=b' }],
  languageAfter: () => LITERAL,
  prepare: (_options, context) => conversion(readJson, writeQuery, context),
});
