import assert from 'node:assert/strict';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import Papa from 'papaparse';
import { apply, TextwrightError } from '../../../src/core';
import { findColumns, listColumns } from '../../../src/core/formats/tables/columns';
import { FieldScanner } from '../../../src/core/formats/tables/fields';
import { hasHeader } from '../../../src/core/formats/tables/header';
import { enquote } from '../../../src/core/formats/tables/quoting';
import { readTable } from '../../../src/core/formats/tables/table';
import { tablesFamily } from '../../../src/core/transforms/tables';
import { rewriteField } from '../../../src/core/transforms/tables/changeDelimiter';
import { CLUSTERS, RUNS, textOf } from '../arbitraries';

const DELIMITERS = [',', ';', '\t', '|'];
const cell = textOf([...DELIMITERS, ...'ab1"\n =', ...CLUSTERS.slice(0, 3)], 5);
const grid = fc
  .integer({ min: 2, max: 4 })
  .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 }));
const delimiter = fc.constantFrom(...DELIMITERS);

const write = (rows, delimiter) =>
  Papa.unparse(rows, { delimiter, newline: '\n', quotes: (text) => text !== text.trim() });
const read = (text, delimiter) => Papa.parse(text, { delimiter, newline: '\n' }).data;

function notesOf(text, step) {
  const notes: string[] = [];
  apply(text, [step], { onNote: (note) => notes.push(note) });
  return notes.join('\n');
}

describe('tables', () => {
  it('change the delimiter, keep fields and transpose as another parser would', () => {
    const law = (rows, from, to) => {
      const run = (step) => apply(write(rows, from), [{ delimiter: from, titleLines: 0, ...step }]);
      const swapped = rows.map(([first, second]) => [second, first]);
      assert.deepEqual(read(run({ transform: 'changeDelimiter', to }), to), rows);
      assert.deepEqual(read(run({ transform: 'keepFields', range: '2,1' }), from), swapped);
      const columns = rows[0].map((_, index) => rows.map((row) => row[index]));
      assert.deepEqual(read(run({ transform: 'transpose' }), from), columns);
    };
    fc.assert(fc.property(grid, delimiter, delimiter, law), RUNS);
  });

  it('change the delimiter of each field as the plain path does', () => {
    const bare = textOf([...'ab :;\u00a0🦊', 'x'.repeat(5000)], 4);
    const field = fc.oneof(
      bare,
      fc.tuple(cell, fc.constantFrom('', ' ')).map(([text, pad]) => enquote(text) + pad),
    );
    const law = (fields, to, trim) => {
      const row = new FieldScanner(fields.join(','), ',');
      row.nextRow();
      assert.equal(
        apply(row.text, [{ transform: 'changeDelimiter', delimiter: ',', to, trim }]),
        fields.map((_, index) => rewriteField(row, index, to, trim)).join(to),
      );
    };
    fc.assert(fc.property(fc.array(field), fc.constantFrom(';', '::', ' ', '; ', '🦊'), fc.boolean(), law), RUNS);
  });

  it('go from JSON to CSV and back, aligned or not, without loss', () => {
    const law = (rows, delimiter) => {
      const records = rows.map((row) => Object.fromEntries(row.map((text, index) => [`c${index}`, text])));
      const csv = apply(JSON.stringify(records), [{ transform: 'jsonToCsv', delimiter, escapeFormulas: false }]);
      const aligned = apply(csv, ['alignColumns']);
      assert.deepEqual(JSON.parse(apply(csv, ['csvToJson'])), records);
      assert.deepEqual(JSON.parse(apply(aligned, ['csvToJson'])), records);
      assert.equal(apply(aligned, ['alignColumns']), aligned);
    };
    fc.assert(fc.property(grid, delimiter, law), RUNS);
  });

  it('write Markdown that another parser reads as the same cells, aligned or not', () => {
    const word = fc.constantFrom('a', 'b|c', '-', '北京', 'x y', '# 1', '');
    const rowsOf = (text) =>
      Array.from(new MarkdownIt().render(text).matchAll(/<tr>(.*?)<\/tr>/gs), ([, row]) =>
        Array.from(row.matchAll(/<t[hd]>(.*)<\/t[hd]>/g), ([, text]) => text),
      );
    const law = (body, align) => {
      const rows = [['k', 'v', 'w'], ...body.map((cells) => [...cells, 'z'])];
      const table = apply(write(rows, ','), [{ transform: 'csvToMarkdown', align }]);
      assert.deepEqual(rowsOf(table), rows);
      assert.deepEqual(read(apply(table, [{ transform: 'changeDelimiter', to: ',' }]), ','), rows);
      assert.deepEqual(rowsOf(apply(table, ['transpose', 'alignColumns', 'transpose'])), rows);
    };
    fc.assert(fc.property(fc.array(fc.tuple(word, word), { maxLength: 4 }), fc.boolean(), law), RUNS);
  });

  it('list their columns by name, or by position with a cell', () => {
    const labels = (text) => listColumns(text, {}).map(({ label }) => label);
    assert.deepEqual(labels('Intro\n\n| Port | m |\n| --- | --- |\n| Oslo | 1'), ['Port', 'm']);
    assert.deepEqual(labels('CONTAINER ID   AGE\n4c01db0b339c   3d'), ['CONTAINER ID', 'AGE']);
    assert.deepEqual(labels('Zoe,3\nAl,20'), ['1: Zoe', '2: 3']);
    assert.deepEqual(labels('Just a sentence.'), []);
  });

  it('list values that read back as their columns', () => {
    const names = fc.array(fc.constantFrom('a', 'A', 'a,b', 'a..b', '..', '*a*', '"a"', ' a', ''), { maxLength: 5 });
    const law = (names) => {
      const header = ['id', 'n', ...names];
      const text = write([header, header.map(() => '1')], ',');
      const values = listColumns(text, { delimiter: ',' }).map(({ value }) => value);
      const positions = header.map((_, index) => ({ from: index + 1, to: index + 1 }));
      assert.deepEqual(findColumns(readTable(text, { delimiter: ',' }, assert.fail), values.join(',')), positions);
    };
    fc.assert(fc.property(names, law), RUNS);
  });

  it('tell a header from a first row of data', () => {
    const isHeaded = (text) => hasHeader(readTable(text, {}, assert.fail));
    const headed = [
      'name,age\nZoe,3',
      'Name,City\nZoe,Oslo',
      'fruit,farm\nPear,Hill',
      'country,2020\nPeru,7',
      'name\nZoe',
    ];
    const plain = ['Zoe,3\nAl,20', 'Zoe,Oslo\nAl,Rome', 'pear,red\nfig,green', '1,2\n3,4', 'Zoe,2020\nAl,2021'];
    assert.deepEqual([...headed, ...plain].filter(isHeaded), headed);
  });

  it('give junk a result or a message', () => {
    const junk = textOf([...DELIMITERS, ...'"""\n\n\r a1[]{}:\ufeff', 'sep=', 'Title', '   ', '|-|', '\\']);
    const required = { keepFields: { range: '2,-1' }, removeFields: { range: 1 }, changeDelimiter: { to: ', ' } };
    const law = (text, { id }) => {
      try {
        assert.ok(apply(text, [{ transform: id, ...required[id] }]).isWellFormed());
      } catch (error) {
        if (!(error instanceof TextwrightError)) throw error;
      }
    };
    fc.assert(fc.property(junk, fc.constantFrom(...tablesFamily.transforms), law), RUNS);
  });

  const SAVED = {
    'with semicolons and decimal commas': 'item;price\ntea;1,5\nrice;2,25',
    'with tabs': 'item\tprice\ntea\t1,5\nrice\t2,25',
    'with a sep= line': 'sep=;\r\nitem;price\r\ntea;1,5\r\nrice;2,25\r\n',
    'under a title with a comma': 'Prices, May\nitem;price\ntea;1,5\nrice;2,25',
    'under a padded title': 'Prices;\nitem;price\ntea;1,5\nrice;2,25',
    'under export details': '# Shop\n# 2024-05-17\n\nitem;price\ntea;1,5\nrice;2,25',
    'with blank rows': '\nitem;price\n \ntea;1,5\n;\nrice;2,25\n\n',
    'with trailing delimiters': 'item;price;\ntea;1,5\nrice;2,25;;',
    'with a byte-order mark': '\ufeff"item","price"\ntea,"1,5"\nrice,"2,25"',
    'with spaces around fields': 'item , price\n tea, "1,5" \nrice\u00a0,\t"2,25"',
  };
  for (const [how, text] of Object.entries(SAVED)) {
    it(`read a table saved ${how}`, () => {
      assert.deepEqual(JSON.parse(apply(text, ['csvToJson'])), [
        { item: 'tea', price: '1,5' },
        { item: 'rice', price: '2,25' },
      ]);
    });
  }

  it('tell the user of each guess, and of nothing else', () => {
    const second = { transform: 'keepFields', range: 2 };
    assert.match(notesOf('Prices\na,b\n1,2', 'csvToJson'), /"Prices" as a title and left it out/);
    assert.match(notesOf('Sales, by region\nname,qty\ntea,2', 'csvToJson'), /"qty" as data/);
    assert.match(notesOf('a,a\n1,2', 'csvToJson'), /"a_2"/);
    assert.match(notesOf('a,b\n1\n2,3', second), /Line 2 has 1 field/);
    assert.match(notesOf('Lee, Ann;4', second), /Took ";"/);
    assert.match(notesOf('a b', second), /No row has a field/);
    assert.equal(notesOf('a;b\n\n1,5;2', 'csvToJson'), '');
  });
});
