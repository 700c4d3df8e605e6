import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply } from '../../../src/core';
import { visitHtml } from '../../../src/core/formats/html/html';
import { holds, richText, textOf } from '../arbitraries';

/** Holds that every `<` and `>` is part of an allowed tag, and that the tags nest. */
function assertOnlyTags(html, allowed) {
  const open = [];
  const rest = html.replace(/<(\/?)(\w+)[^<>]*>/g, (tag, slash, name) => {
    if (slash) assert.equal(open.pop(), name);
    else open.push(name);
    assert.match(tag, slash ? /^<\/\w+>$/ : allowed);
    return '';
  });
  assert.deepEqual(open, []);
  assert.doesNotMatch(rest, /[<>]|&(?!amp;|lt;|gt;)/);
}

describe('stripHtml', () => {
  const junk = textOf([
    ...'<<>>/!-?="\' \nap&;🦊',
    '<p',
    '</',
    '<br>',
    '<!--',
    '-->',
    '<script>',
    '</script',
    '<td>',
    '<pre>',
    '<title>',
    '<![CDATA[',
    ']]>',
  ]);

  it('gives back the text that textToHtml was given, in any inline tag', () => {
    holds(richText, (rich) => {
      const text = rich.replace(/[\n\u0085\u2028]/g, '');
      assert.equal(apply(`<b title="a>b">${apply(text, ['textToHtml'])}</b>`, ['stripHtml']), text);
    });
  });

  it('reads junk as tokens in order, with no text left out', () => {
    holds(junk, (html) => {
      let read = 0;
      visitHtml(html, ({ kind, start, end }) => {
        assert.match(html.slice(read, start), /^(?:\]\]>|<\/>|<!\[CDATA\[)*$/);
        assert.ok(read <= start && start <= end);
        if (kind !== 'text' && kind !== 'cdata') assert.equal(html[start], '<');
        read = end;
      });
      assert.match(html.slice(read), /^(?:\]\]>)?$/);
      assert.ok(apply(html, ['stripHtml']).isWellFormed());
    });
  });

  it('takes any number of unclosed tags', () => {
    assert.equal(apply(`${'<div><b>'.repeat(50_000)}a`, ['stripHtml']), 'a');
  });
});

describe('bbcodeToHtml', () => {
  it('writes only its own tags, well nested, and only safe links', () => {
    const tags = ['b', 'I', 'code', 'quote', 'url'].flatMap((name) => [`[${name}]`, `[/${name}]`, `[${name}=`]);
    const junk = textOf([...tags, ...']]<>&"\' \n', 'http://a', 'javascript:', '[url=http://a', '[url]http://a']);
    const allowed = /^<(?:b|i|code|blockquote|cite|code class="language-[^"]*"|a href="http:\/\/[^"]*")>$/;
    holds(junk, (text) => assertOnlyTags(apply(text, ['bbcodeToHtml']), allowed));
  });

  it('limits nesting, but not tags that are never closed', () => {
    const nested = (depth) => `${'[b]'.repeat(depth)}${'[/b]'.repeat(depth)}`;
    assert.equal(apply(nested(1000), ['bbcodeToHtml']), `${'<b>'.repeat(1000)}${'</b>'.repeat(1000)}`);
    assert.throws(() => apply(nested(1001), ['bbcodeToHtml']), /nested deeper/);
    assert.equal(apply('[b]'.repeat(5000), ['bbcodeToHtml']), '[b]'.repeat(5000));
  });
});

describe('wikiToHtml', () => {
  it('writes only its own tags, well nested, and keeps the text', () => {
    holds(textOf(["''", "'''", ..."'==<>&ab \n"]), (text) => {
      const html = apply(text, ['wikiToHtml']);
      assertOnlyTags(html, /^<(?:em|strong|h[1-6])>$/);
      const content = (marked) => marked.replace(/['=\s]/g, '');
      assert.equal(content(apply(html, ['stripHtml'])), content(text));
    });
  });
});

describe('JSON', () => {
  const values = fc.jsonValue({ stringUnit: 'binary' });

  it('is laid out as JSON.stringify does', () => {
    holds(fc.tuple(values, fc.nat(8)), ([value, indent]) => {
      const text = JSON.stringify(value, null, '\t');
      assert.equal(apply(text, [{ transform: 'formatJson', indent }]), JSON.stringify(value, null, indent));
      assert.equal(apply(text, ['minifyJson']), JSON.stringify(value));
    });
  });

  it('is sorted at every level, short or long', () => {
    const sorted = (value) => {
      if (Array.isArray(value)) return `[${value.map(sorted)}]`;
      if (typeof value !== 'object' || value === null) return JSON.stringify(value);
      const keys = Object.keys(value).sort();
      return `{${keys.map((key) => `${JSON.stringify(key)}:${sorted(value[key])}`)}}`;
    };
    holds(fc.tuple(values, fc.constantFrom(0, 5000)), ([inner, length]) => {
      const value = { many: Array(length / 8).fill({ b: 1, a: 2 }), inner };
      assert.equal(apply(JSON.stringify(value, null, 1), [{ transform: 'sortJsonKeys', indent: 0 }]), sorted(value));
    });
  });

  it('is refused, when read literally, exactly when JSON.parse refuses it', () => {
    holds(textOf([...'{}[],: 1-.', '"a"', '"b":', 'null'], 8), (text) => {
      fc.pre(text.trim() !== '');
      let value;
      try {
        value = JSON.parse(text);
      } catch {
        return assert.throws(() => apply(text, ['sortJsonKeys'], { language: 'plaintext' }), /The JSON is not valid/);
      }
      assert.deepEqual(JSON.parse(apply(text, ['sortJsonKeys'])), value);
    });
  });
});
