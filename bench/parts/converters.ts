// Each converter beside the bare library that it stands on, which loses digits and order and checks no limit.
// Where that library only reads, one that does the whole job is measured too.
import { parseXml } from '@rgrove/parse-xml';
import { parseDocument } from 'htmlparser2';
import { marked } from 'marked';
import { getStaticTOMLValue, parseTOML } from 'toml-eslint-parser';
import TurndownService from 'turndown';
import xmlFormat from 'xml-formatter';
import { parse, stringify } from 'yaml';
import { bundleCore, loadCore } from '../core.mjs';
import { bestTimes } from '../measure.mjs';
import { asMilliseconds, asRatio, printTable } from '../table.mjs';
import { asIfRead } from '../texts.mjs';

type Rewrite = (text: string) => string;

const ROUNDS = 5;
const RECORDS = 2000;

const asJson = (value: unknown) => JSON.stringify(value, null, 2);

export async function run(): Promise<void> {
  await bundleCore();
  const { apply } = loadCore();
  const made = (text: string, id: string): string => asIfRead(apply(text, [id]));
  const orders = Array.from({ length: RECORDS }, (_none, index) => orderOf(index));
  const json = asIfRead(asJson({ orders }));
  const xml = asIfRead(`<orders>${orders.map(asXml).join('')}</orders>`);
  const markdown = asIfRead(orders.map(asMarkdown).join('\n'));
  const pairs = orders.flatMap((order) => [order.customer, order.remark, ...order.tags]).entries();
  const flat = asIfRead(asJson(Object.fromEntries(Array.from(pairs, ([index, value]) => [`p${index}`, value]))));
  const readXml: Rewrite = (text) => parseXml(text, { includeOffsets: true }).type;

  const contests: [id: string, text: string, library: string, bare: Rewrite][] = [
    ['jsonToYaml', json, 'yaml', (text) => stringify(JSON.parse(text), { lineWidth: 0 })],
    ['yamlToJson', made(json, 'jsonToYaml'), 'yaml', (text) => asJson(parse(text))],
    [
      'tomlToJson',
      made(json, 'jsonToToml'),
      'toml-eslint-parser',
      (text) => asJson(getStaticTOMLValue(parseTOML(text))),
    ],
    ['formatXml', xml, 'parse-xml, reading only', readXml],
    ['minifyXml', made(xml, 'formatXml'), 'parse-xml, reading only', readXml],
    ['formatXml', xml, 'xml-formatter', (text) => xmlFormat(text, { strictMode: true })],
    ['minifyXml', made(xml, 'formatXml'), 'xml-formatter', (text) => xmlFormat.minify(text, { strictMode: true })],
    ['markdownToHtml', markdown, 'marked', (text) => marked.parse(text, { async: false })],
    [
      'htmlToMarkdown',
      made(markdown, 'markdownToHtml'),
      'htmlparser2, reading only',
      (text) => parseDocument(text).type,
    ],
    ['htmlToMarkdown', made(markdown, 'markdownToHtml'), 'turndown', (text) => new TurndownService().turndown(text)],
    ['jsonToQuery', flat, 'URLSearchParams', (text) => String(new URLSearchParams(JSON.parse(text)))],
    [
      'queryToJson',
      made(flat, 'jsonToQuery'),
      'URLSearchParams',
      (text) => asJson(Object.fromEntries(new URLSearchParams(text))),
    ],
    // These two stand on no library.
    ['jsonToToml', json, 'Format JSON', (text) => apply(text, ['formatJson'])],
    ['repairJson', json.replaceAll('"', "'"), 'Format JSON', () => apply(json, ['formatJson'])],
  ];
  const rows = contests.map(([id, text, library, bare]) => {
    const ours: Rewrite = (given) => apply(given, [id]);
    const [time, bareTime] = bestTimes(
      [ours, bare].map((convert) => () => convert(text).charCodeAt(0)),
      ROUNDS,
    );
    return {
      Transform: id,
      Text: `${Math.round(text.length / 1000)} kB`,
      Textwright: asMilliseconds(time),
      Beside: `${library}, ${asMilliseconds(bareTime)}`,
      'Times as long': asRatio(time / bareTime),
    };
  });
  printTable('The converters beside their bare libraries', rows);
}

type Order = ReturnType<typeof orderOf>;

function orderOf(id: number) {
  return {
    id,
    customer: `Zoë Ferry ${id % 97}`,
    total: ((id * 7919) % 100_000) / 100,
    paid: id % 3 === 0,
    remark: `Leave parcel ${id} at the harbour office before the tide turns`,
    tags: ['tea', `lot-${id % 13}`],
    address: { city: 'Oslo', zip: String(id).padStart(4, '0') },
  };
}

function asXml({ id, customer, total, remark, tags }: Order): string {
  const list = tags.map((tag) => `<tag>${tag}</tag>`).join('');
  return `<order id="${id}" total="${total}"><customer>${customer}</customer><remark>${remark}</remark><tags>${list}</tags></order>`;
}

function asMarkdown({ id, customer, total, remark, tags }: Order): string {
  return `## Order ${id}\n\n**${customer}** owes \`${total}\`. ${remark}, and [sign](/orders/${id}).\n\n- ${tags.join('\n- ')}\n`;
}
