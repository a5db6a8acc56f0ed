import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { html, notation, prose, provenanceBlock } from '#pages';
import { asSentence, formatBound, printable, typesetNumber } from '#text/format';
import { PROVENANCE } from '#test/sample-run';

test('any text comes back as the same text, from an element and from an attribute', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'<>&"\'/ab=;#\x1b\0') });
  fc.assert(
    fc.property(texts, (text) => {
      const element = parseHTML(html`<p title="${text}">${text}</p>`.text).document.querySelector('p')!;
      expect([element.textContent, element.getAttribute('title')]).toEqual([
        printable(text),
        printable(text),
      ]);
    }),
  );
});

test('markup is not escaped twice, and zero is not dropped', () => {
  expect(html`${[html`<b>${'<'}</b>`, false, undefined, 0]}`.text).toBe('<b>&lt;</b>0');
});

test('what a terminal or an XML parser would act on is spelled out', () => {
  expect(printable('a\x1b[2J\r\x9b\ud800\u202e\uffff')).toBe(
    String.raw`a\u001b[2J\u000d\u009b\ud800\u202e\uffff`,
  );
  expect(printable('τ\t𝔼\r\n')).toBe('τ\t𝔼\n');
});

test.each([
  ['F_N(U) in H^1', 'F<sub>N</sub>(U) in H<sup>1</sup>'],
  ['C_0^2, t^1.15.', 'C<sub>0</sub><sup>2</sup>, t<sup>1.15</sup>.'],
  ['N^(−1/2)', 'N<sup>−1/2</sup>'],
  ['U^{k+1} and k_th', 'U<sup>k+1</sup> and k<sub>th</sub>'],
  ['my_solver, a_b.json, data/u_0, x_value', 'my_solver, a_b.json, data/u_0, x_value'],
])('the indices of %s', (text, expected) => {
  expect(html`${notation(text)}`.text).toBe(expected);
});

test('prose sets formulas as MathML and escapes the rest', () => {
  const { document } = parseHTML(html`<p>${prose('<i> $a < b$, so $$c.$$')}</p>`.text);
  expect([...document.querySelectorAll('math')].map((math) => math.getAttribute('displaystyle'))).toEqual([
    null,
    'true',
  ]);
  expect(document.querySelector('p')!.textContent).toBe('<i> a<b, so c.');
});

test.each(['$\\nosuchmacro$', '$x^$', 'a $b'])('%s is an error', (text) => {
  expect(() => prose(text)).toThrow();
});

test('numbers, bounds and sentences', () => {
  expect(
    [-2.5e-7, 1e-12, 0.25, 3e9, '-Infinity' as const].map((value) =>
      typesetNumber(value).replaceAll('\u00a0', ' '),
    ),
  ).toEqual(['−2.5 × 10⁻⁷', '10⁻¹²', '0.25', '3 × 10⁹', '−∞']);
  expect(formatBound({ atLeast: 1.00001, atMost: 1.00002, reason: '' })).toBe('between 1.00001 and 1.00002');
  expect(['it is so', 'u is zero.', 'rk4 fails'].map(asSentence)).toEqual([
    'It is so.',
    'u is zero.',
    'rk4 fails.',
  ]);
});

test('the provenance of an outside solver names no method', () => {
  expect(provenanceBlock(PROVENANCE).text).toMatch(
    /1\.2\.3[^]*abcdef[^]*20\.20\.0[^]*reference[^]*7[^]*quick[^]*midpoint/,
  );
  expect(provenanceBlock({ ...PROVENANCE, solver: 'x' }).text).not.toContain('midpoint');
});
