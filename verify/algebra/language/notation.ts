import type { Notation } from '#spec/formula';

/** The functions of the language, with their TeX. Symbols such as Ubar, Chat, Xnext, Tstar and calR need no entry. */
const LANGUAGE: Notation = {
  '∂': String.raw`\partial_x`,
  inf: String.raw`\infty`,

  'dx()': String.raw`\partial_x#(1)`,
  'dt()': String.raw`\partial_t#(1)`,
  'antiderivative()': String.raw`\partial_x^{-1}#(1)`,
  'd()': String.raw`\mathbf{d}#(1)`,
  'partial()': String.raw`\partial_{#2}#(1)`,
  'wedge()': String.raw`#[1]\wedge #[2]`,
  'Λ()': 'Λ#(1)',
  'inverse()': String.raw`\left(#1\right)^{-1}#(2)`,
  'P_N()': 'P_N#(1)',
  'at()': String.raw`#(1)\big|_{#2=#3}`,
  'value()': String.raw`#(1)\left(#2\right)`,

  'integral()': String.raw`\int #[1]\,dx`,
  'l2()': String.raw`\langle #1, #2\rangle_{L^2}`,
  'h1()': String.raw`\langle #1, #2\rangle_{H^1}`,
  'normL2()': String.raw`\|#1\|_{L^2}`,
  'normLinf()': String.raw`\|#1\|_{L^\infty}`,
  'normW1inf()': String.raw`\|#1\|_{W^{1,\infty}}`,
  'normH1()': String.raw`\|#1\|_{H^1}`,
  'normH2()': String.raw`\|#1\|_{H^2}`,
  'normH3()': String.raw`\|#1\|_{H^3}`,
  'normHs()': String.raw`\|#1\|_{H^s}`,
  'normHS()': String.raw`\|#1\|_{\mathcal L_2(\mathcal U; H^{#2})}`,

  'frac()': String.raw`\frac{#1}{#2}`,
  'abs()': String.raw`\left|#1\right|`,
  'sqrt()': String.raw`\sqrt{#1}`,
  'exp()': 'e^{#1}',
  'log()': String.raw`\log #(1)`,
  'sin()': String.raw`\sin\left(#1\right)`,
  'cos()': String.raw`\cos\left(#1\right)`,
  'cosh()': String.raw`\cosh\left(#1\right)`,
  'sinh()': String.raw`\sinh\left(#1\right)`,
  'coth()': String.raw`\coth\left(#1\right)`,
  'tan()': String.raw`\tan\left(#1\right)`,
  'tanh()': String.raw`\tanh\left(#1\right)`,
  'sech()': String.raw`\operatorname{sech}\left(#1\right)`,
  'sign()': String.raw`\operatorname{sign}\left(#1\right)`,
  'min()': String.raw`\min\left(#1, #2\right)`,
  'max()': String.raw`\max\left(#1, #2\right)`,
  'O()': String.raw`O\left(#1\right)`,

  'E()': String.raw`\mathbb E\left[#1\right]`,
  'Prob()': String.raw`\mathbb P\left(#1\right)`,
  'sum()': String.raw`{\textstyle\sum_{#1}}\,#[2]`,
  'sup()': String.raw`\sup_{#1}#[2]`,
  'inf()': String.raw`\inf_{#1}#[2]`,
  'int()': String.raw`\int #[2]\,d{#1}`,
  'lim()': String.raw`\lim_{#1\to #2}#[3]`,
  'limsup()': String.raw`\limsup_{#1\to #2}#[3]`,
  'liminf()': String.raw`\liminf_{#1\to #2}#[3]`,
};

/** The TeX of a symbol, or of a function if the key ends in "()". `own` is a paper's notation. */
export function notationOf(key: string, own: Notation): string | undefined {
  return [own, LANGUAGE].find((notation) => Object.hasOwn(notation, key))?.[key];
}

export function functionNames(own: Notation): string[] {
  return Object.keys({ ...LANGUAGE, ...own }).flatMap((key) =>
    key.endsWith('()') ? [key.slice(0, -2)] : [],
  );
}

/** How many arguments a function takes, or undefined if there is none of that name. */
export function arityOf(name: string, own: Notation): number | undefined {
  const template = notationOf(`${name}()`, own);
  if (template === undefined) return undefined;
  return Math.max(...[...template.matchAll(/#[([]?(\d)/g)].map(([, place]) => Number(place)));
}
