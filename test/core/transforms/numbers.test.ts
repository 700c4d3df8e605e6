import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, TextwrightError, transformById } from '../../../src/core';
import { holds, textOf } from '../arbitraries';

const wholeNumbers = fc.oneof(
  fc.bigInt(),
  fc.bigInt(-20n, 20n),
  textOf([...'019', '9'.repeat(15), '0'.repeat(15)], 5).map(BigInt),
);

function givesResultOrRefusal(text, step) {
  try {
    assert.doesNotMatch(apply(text, [step]), /NaN|Infinity|undefined/);
  } catch (error) {
    if (!(error instanceof TextwrightError)) throw error;
  }
}

describe('the number at a caret', () => {
  const rows = [
    ['increment', 'a-|5', '5'],
    ['increment', 'x = |-5;', '-5'],
    ['increment', '2024-0|1-09', '2024-01-09'],
    ['increment', '2024-01-0|9T10:30:00Z', '2024-01-09'],
    ['increment', '2024-01-09T10:3|0:00Z', '10:30'],
    ['increment', 'at 1|0:30', '10'],
    ['increment', 'at 11:5|9 PM.', '11:59 PM'],
    ['increment', '10.0.|1.9', '1'],
    ['increment', 'pay -$1,0|00.00 now', '-$1,000.00'],
    ['increment', 'f(1,2|00)', '200'],
    ['increment', 'x = 1|0_000;', '10_000'],
    ['increment', 'x = 0xF|FUL;', '0xFFUL'],
    ['increment', 'x = 1e-|3;', '1e-3'],
    ['increment', 'x, y = 1,2|00', '200', 'python'],
    ['increment', 'x = a -|1', '1', 'python'],
    ['increment', 'f(2, "$1,2|00")', '1,200', 'python'],
    ['increment', 'item|7 = 2', '7', 'python'],
    ['increment', '7,1|00', '100', 'csv'],
    ['increment', '7,"1,1|00"', '1,100', 'csv'],
    ['formatNumber', 'is 1,2|34.5.', '1,234.5'],
    ['timestampToDate', 'at 17000|00000 ok', '1700000000'],
    ['timestampToDate', 'port 80|80', undefined],
    ['formatDate', 'on Tue, 5 M|ar 2024 10:11 GMT, we', 'Tue, 5 Mar 2024 10:11 GMT'],
    ['convertColor', 'color: rgb(1, |2, 3);', 'rgb(1, 2, 3)'],
    ['convertColor', 'fixes #1|23', undefined],
    ['increment', 'v1.2|.3', '2'],
    ['increment', 'width: 1|.25em', '1.25'],
    ['increment', 'mask 0xF|F', '0xFF'],
    ['increment', 'img009|.png', '009'],
    ['increment', 'no|ne 1', undefined],
    ['convertBase', 'x = -0x|1f;', '-0x1f'],
    ['convertBase', 'a-f|f', 'ff'],
    ['convertBase', 'no|ne 1', undefined],
  ];
  for (const [id, picture, expected, language] of rows) {
    it(`for ${id} in ${picture} is ${expected}`, () => {
      const line = picture.replace('|', '');
      const span = transformById(id).caret.spanAt(line, picture.indexOf('|'), language);
      assert.equal(span && line.slice(span.start, span.end), expected);
    });
  }
});

describe('increment', () => {
  it('agrees with BigInt', () => {
    const law = (number, by) =>
      assert.equal(apply(String(number), [{ transform: 'increment', by }]), String(number + BigInt(by)));
    holds(wholeNumbers, fc.oneof(fc.integer(), fc.maxSafeInteger()), law);
  });

  it('agrees with floating point on small decimals', () => {
    const hundredths = fc.integer({ min: -500, max: 500 });
    const law = (a, b) =>
      assert.equal(apply((a / 100).toFixed(2), [{ transform: 'increment', by: b / 100 }]), ((a + b) / 100).toFixed(2));
    holds(hundredths, hundredths, law);
  });

  it('says when there is no number', () => {
    const notes = [];
    apply('none', ['increment'], { onNote: (note) => notes.push(note) });
    assert.deepEqual(notes, ['No number found.']);
  });
});

describe('convertBase', () => {
  it('agrees with BigInt', () => {
    const bases = fc.integer({ min: 2, max: 36 });
    const law = (number, from, to) =>
      assert.equal(apply(number.toString(from), [{ transform: 'convertBase', from, to }]), number.toString(to));
    holds(wholeNumbers, bases, bases, law);
  });
});

describe('numbers in text', () => {
  it('give a result or a refusal, whatever is around them', () => {
    const steps = fc.constantFrom(
      'decrement',
      { transform: 'increment', by: 0.5 },
      { transform: 'convertBase', to: 2 },
    );
    holds(textOf([...'0019.._-+ fxbo٣\u0301', '0x']), steps, givesResultOrRefusal);
  });

  it('are refused past their limits', () => {
    assert.throws(() => apply(`0.${'1'.repeat(1001)}`, ['increment']), /1,000 decimal places/);
    assert.throws(() => apply('1'.repeat(10_001), [{ transform: 'convertBase', to: 2 }]), /10,000 digits/);
  });
});

describe('evaluate', () => {
  it('agrees with BigInt, with only the brackets that precedence needs', () => {
    const operations = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b };
    const bracketed = (part, needed) => (part.precedence < needed ? `(${part.text})` : part.text);
    const { sum } = fc.letrec((tie) => ({
      sum: fc.oneof(
        { maxDepth: 4 },
        fc.bigInt(-9999n, 9999n).map((value) => ({ value, text: String(value), precedence: 3 })),
        fc.tuple(tie('sum'), fc.constantFrom(...'+-*'), tie('sum')).map(([left, symbol, right]) => {
          const precedence = symbol === '*' ? 2 : 1;
          const text = bracketed(left, precedence) + symbol + bracketed(right, precedence + 1);
          return { value: operations[symbol](left.value, right.value), text, precedence };
        }),
      ),
    }));
    const law = ({ text, value }) => assert.equal(apply(text, ['evaluate']), String(value));
    holds(sum, law);
  });

  it('gives a result or a refusal for junk', () => {
    const tokens = [...'0129.e+-*/%^()),<=! ', 'if(', 'round(', 'min(', 'sqrt(', 'tan(', 'pi', '1e308', '1e-320', '&&'];
    holds(textOf(tokens, 8), fc.constant('evaluate'), givesResultOrRefusal);
  });

  it('gives a result or a refusal for extreme values', () => {
    const values = fc.constantFrom(
      '0',
      '-1',
      '.5',
      '1e308',
      '-1e308',
      '1e-308',
      '1e-320',
      '1e999',
      'pi',
      '400',
      'true',
    );
    const forms = fc.constantFrom(
      ...[...'+-*/%^<'].map((symbol) => `(A)${symbol}B`),
      'round(A,B)',
      'floor(A*B)',
      'max(A,B)',
    );
    const law = (form, a, b) => givesResultOrRefusal(form.replace('A', a).replace('B', b), 'evaluate');
    holds(forms, values, values, law);
  });

  it('takes 1,000 levels of nesting and no more', () => {
    const nested = (opening, depth) => `${opening.repeat(depth)}1${')'.repeat(depth)}`;
    assert.equal(apply(nested('1+1*abs(', 1000), ['evaluate']), '1001');
    assert.throws(() => apply(nested('(', 1001), ['evaluate']), /1,000 levels/);
    assert.throws(() => apply(`${'-'.repeat(2000)}1`, ['evaluate']), /1,000 levels/);
  });
});

describe('numbers in groups', () => {
  const large = fc.bigInt(1000n, 10n ** 30n);
  const inGroups = (number, mark = ',') => number.toLocaleString('en').replaceAll(',', mark);

  it('step as BigInt does, and keep their marks', () => {
    holds(large, fc.integer(), fc.constantFrom(',', '_', '’'), (number, by, mark) => {
      assert.equal(
        apply(inGroups(number, mark), [{ transform: 'increment', by }]),
        inGroups(number + BigInt(by), mark),
      );
    });
  });

  it('are calculated with as BigInt does', () => {
    holds(large, fc.integer(), (number, factor) => {
      const step = { transform: 'calculate', expression: `x * ${factor} - 7` };
      assert.equal(apply(inGroups(number), [step]), inGroups(number * BigInt(factor) - 7n));
    });
  });

  it('are summed as BigInt does, over all pieces', () => {
    holds(fc.array(wholeNumbers, { minLength: 1 }), (numbers) => {
      const report = apply(numbers.map((number) => inGroups(number)).join('\n'), [
        { transform: 'summarizeNumbers', eachLine: true },
      ]);
      assert.deepEqual(report.match(/^Sum: .*/gm), [`Sum: ${numbers.reduce((sum, number) => sum + number)}`]);
    });
  });
});

describe('convertColor', () => {
  it('brings every hex colour back, with its alpha', () => {
    const bytes = fc.uint8Array({ minLength: 3, maxLength: 4 }).filter(([, , , alpha]) => alpha !== 255);
    holds(bytes, fc.constantFrom(['rgb'], ['hsl'], ['hsl', 'rgb']), (channels, stops) => {
      const hex = `#${Buffer.from(channels).toString('hex')}`;
      assert.equal(
        apply(
          hex,
          [...stops, 'hex'].map((to) => ({ transform: 'convertColor', to })),
        ),
        hex,
      );
    });
  });
});
