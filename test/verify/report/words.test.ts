import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { formula, html, prose } from '#pages';
import { linesOf, texOf } from '#pages/formula-lines';
import { withEquationLinks } from '#report/views/equation-links';
import { words } from '#report/views/words';

test.each([
  ['frac(abs(E(calT)), τ)', String.raw`\frac{\left|\mathbb E\left[\mathcal{T}\right]\right|}{τ}`],
  ['Chat', String.raw`\widehat{C}`],
  ['normH1(u_0)^2', String.raw`\|u_{0}\|_{H^1}^{2}`],
])('%s is typeset within a sentence', (quoted, tex) => {
  expect(html`${words(`0.5 times ${quoted}.`)}`.text).toBe(`0.5 times ${formula(tex).text}.`);
});

test.each(['That is what path(s) means', 'my_Chat.json in runs/Ubar', 'frac(1, <b>'])(
  '%s stays text',
  (text) => {
    expect(html`${words(text)}`.text).toBe(html`${text}`.text);
  },
);

test('gathered formulas are displayed one by one, with their numbers as text', () => {
  const lines = [{ tex: 'a = b', note: '(2.12) [ours]' }, { tex: 'c = d' }];
  expect(linesOf(texOf(lines))).toEqual(lines);
  const { document } = parseHTML(html`<p>${prose(`$$${texOf(lines)}$$`)}</p>`.text);
  const shown = [...document.querySelectorAll('.display')].map((line) => line.textContent);
  expect(shown).toEqual(['a=b (2.12) [ours]', 'c=d']);
});

test('a listed equation number becomes a link, but not in a link, a tag or a user’s text', () => {
  const linked = (body) => withEquationLinks(body, 'index.html', (number) => number === '(2.12)').text;
  expect(linked('By (2.12), not (2.13).')).toBe('By <a href="index.html#eq-2.12">(2.12)</a>, not (2.13).');
  for (const body of [
    html`<a href="#a">(2.12)</a>`,
    html`<b title="(2.12)">f(2.12)</b>`,
    html`<code>(2.12)</code>`,
    html`<p class="message">(2.12)</p>`,
  ])
    expect(linked(body)).toBe(body.text);
});
