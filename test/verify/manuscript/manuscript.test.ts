import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fingerprintOf, mathTokens, readManuscript } from '#manuscript/manuscript';
import { referenceProblems } from '#manuscript/references';
import { scratchFolder } from '#test/folders';

const tex = String.raw;

function read(main: string, others: Record<string, string> = {}) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries({ 'main.tex': main, ...others }))
    writeFileSync(join(folder, name), text);
  return readManuscript(join(folder, 'main.tex'));
}

const textsIn = (main: string) =>
  read(main).mathematics.map(({ tokens }) => tokens.map(({ text }) => text).join(''));
const printOf = (formula: string) => fingerprintOf(mathTokens(formula, 'test'));

test('expands every kind of macro', () => {
  expect(
    textsIn(tex`\def\be{\begin{equation}}\def\ee{\end{equation}} \def\pair(#1,#2){#2+#1}
      \newcommand{\p}[2][x]{#2_#1} \let\old\alpha \renewcommand\alpha{2\old} \DeclareMathOperator{\sech}{sech}
      \DeclarePairedDelimiter\abs{\lvert}{\rvert} \newenvironment{shown}{\[}{\]} \newcommand\R{\ensuremath{r}}
      \be \pair(a,b) \ee $\p u \p[t]{v}$ $$\alpha\sech\abs*{u}$$ \begin{shown}c\end{shown} \R`),
  ).toEqual(['b+a', 'u_{x}v_{t}', tex`2\alpha\sech|u|`, 'c', 'r']);
});

test('leaves out what TeX does not print', () => {
  expect(
    textsIn(tex`% $a$
      5\% $b$ \verb|$c%| $d$ \iffalse $e$ \ifx\a\b\else\fi \else $f$ \fi \newif\iflong \iflong $g$ \fi \longtrue
      \iflong $h$ \else $i$ \fi \begin{comment}
      $j$ \end{comment} \ifnum1>2 $k$ \else $l$ \fi \end{document} $m$`).join(''),
  ).toBe('bdfhkl');
});

test('numbers equations as LaTeX does, and knows what encloses them', () => {
  const { mathematics } = read(
    tex`\numberwithin{equation}{section}\newtheorem{thm}{Theorem}[section]\section{A}\section*{B}
    \begin{align} a \\ b \notag \\ c \tag{T} \\ \begin{aligned} d \\ e \end{aligned} \end{align}
    \begin{subequations}\begin{gather} f \\ g \end{gather}\end{subequations} \setcounter{equation}{7}
    \begin{multline} h \\ i \end{multline} \begin{thm} $j$ \end{thm} \begin{proof} \[ k \] \end{proof}
    \appendix \input{part}`,
    { 'part.tex': '\\section{C}\n\\begin{eqnarray} l \\nonumber \\\\ m \\end{eqnarray}' },
  );
  expect(mathematics.map(({ numbers, place }) => numbers.join() || place)).toEqual([
    '1.1,T,1.2',
    '1.3a,1.3b',
    '1.8',
    'Theorem 1.1',
    'proof of Theorem 1.1',
    'A.1',
  ]);
  expect(mathematics.at(-1)).toMatchObject({ file: 'part.tex', line: 2 });
});

test.each([
  [tex`\tfrac12\,u^2_x \leq \Bigl( {v} \Bigr) .`, tex`{1 \over 2} {u_{x}}^{2} \le \left(v\right)`],
  [tex`a &= b \\ &\quad + c, \\ d &= e`, tex`a = b + c \qquad d = e`],
  [tex`{\bf z}' \mathrm{d}t \lVert u \rVert`, tex`\mathbf z^\prime dt ||u||`],
])('%s is typeset otherwise as %s', (one, other) => expect(printOf(one)).toBe(printOf(other)));

test('a change of the mathematics changes the fingerprint', () => {
  const formulas =
    tex`u^{12} u^12 u_{12} \mathbf{u}^{12} {a+b}^2 a+b^2 a,b ab 1.5 15 a<b a\le{b} \bar{ab} \bar{a}b
    \begin{matrix}1&0\end{matrix} \begin{matrix}1\\0\end{matrix} \begin{matrix}10\end{matrix}`.split(/\s+/);
  expect(new Set(formulas.map(printOf)).size).toBe(formulas.length);
});

test.each([
  [tex`\def\a{\a x} \a`, /line 1: the macro \\a calls itself/],
  [tex`\input{main}`, /includes itself/],
  [tex`\input{../secret}`, /outside the manuscript's folder/],
  [tex`\input{absent}`, /absent is not in/],
  ['\n$a', /line 2: .* never closed/],
  [tex`\iffalse`, /never closed/],
  [`$${'{'.repeat(150)}a${'}'.repeat(150)}$`, /nested/],
])('refuses %s', (main, message) => expect(() => read(main)).toThrow(message));

test('follows no link out of the folder', () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'paper'));
  writeFileSync(join(folder, 'other.tex'), '$a$');
  symlinkSync(join(folder, 'other.tex'), join(folder, 'paper', 'link.tex'));
  writeFileSync(join(folder, 'paper', 'main.tex'), '\\input{link}');
  expect(() => readManuscript(join(folder, 'paper', 'main.tex'))).toThrow(/outside/);
});

test('reports references that lead astray', () => {
  const manuscript = read(tex`\begin{equation} a \label{a} \end{equation} \eqref{a}
    \section{B}\label{a}
    \[ b \label{b} \]
    \cref{a,c}
    By (3.9) and (3.1).`);
  const problems = referenceProblems(manuscript, ({ number }) => (number === '3.9' ? '3.10' : number));
  expect(problems.map(({ line, problem }) => `${line} ${problem}`)).toEqual([
    expect.stringMatching(/^2 .* twice/),
    expect.stringMatching(/^3 .* without a number/),
    '4 No label c is defined.',
    expect.stringMatching(/^5 .* now \(3.10\)/),
  ]);
});
