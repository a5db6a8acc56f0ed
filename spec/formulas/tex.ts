// Formulas are transliterated, never rearranged: what is shown is what was proved, sign for sign.

const SYMBOLS: Readonly<Record<string, string>> = {
  Ubar: String.raw`\bar{U}`,
  φbar: String.raw`\bar{φ}`,
  pbar: String.raw`\bar{p}`,
  Xnext: 'X^{+}',
  Qφ: 'Q^{φ}',
  Qp: 'Q^{p}',
  calB: String.raw`\mathcal{B}`,
  calG: String.raw`\mathcal{G}`,
  calR: String.raw`\mathcal{R}`,
  calT: String.raw`\mathcal{T}`,
};

// While a formula is worked through from the inside, a finished part has tabs for spaces and ⟮ ⟯ for brackets.
const bracketed = (part: string): string => `⟮${part}⟯`;
const operand = (part: string): string => (/ |\^\d+$/.test(part) ? bracketed(part) : `{${part}}`);
const summand = (part: string): string => (/ [+-] /.test(part) ? bracketed(part) : part);

const CALLS: Readonly<Record<string, (...parts: string[]) => string>> = {
  '': bracketed,
  dx: (f) => String.raw`\partial_x${operand(f)}`,
  dt: (f) => String.raw`\partial_t${operand(f)}`,
  d: (f) => String.raw`\mathbf{d}${operand(f)}`,
  Λ: (f) => `Λ${operand(f)}`,
  P_N: (f) => `P_N${operand(f)}`,
  partial: (f, z) => String.raw`\partial_{${z}}${operand(f)}`,
  wedge: (α, β) => String.raw`\,${summand(α)}\wedge ${summand(β)}`,
  integral: (f) => String.raw`\int ${summand(f)}\,dx`,
  h1: (f, g) => String.raw`\langle ${f}, ${g}\rangle_{H^1}`,
  sum: (index, f) => String.raw`{\textstyle\sum_${index}}\,${summand(f)}`,
  frac: (above, below) => String.raw`\frac{${above}}{${below}}`,
  exp: (f) => `e^{${f}}`,
  log: (f) => String.raw`\log ${operand(f)}`,
  cosh: (f) => String.raw`\cosh ${bracketed(f)}`,
  sinh: (f) => String.raw`\sinh ${bracketed(f)}`,
  at: (f, coordinate, point) => String.raw`${operand(f)}\big|_{${coordinate}=${point}}`,
  value: (f, point) => `${operand(f)}${bracketed(point)}`,
};

const INNERMOST_CALL = /([\p{L}\d_]*)\(([^()]*)\)(?=(\^?))/u;

/** The TeX of one equation. */
export function tex(equation: string): string {
  let text = equation
    .replace(/\p{L}+/gu, (name) => SYMBOLS[name] ?? name)
    .replace(/(\d+)\/(\d+)/g, String.raw`\tfrac{$1}{$2}`)
    .replaceAll(' * ', ' ')
    .replace(/\[(\[.*\])\]/, (_, rows: string) => {
      const lines = rows.slice(1, -1).split('], [');
      return String.raw`\begin{bmatrix}${lines.join(' \\\\ ').replaceAll(',', ' &')}\end{bmatrix}`;
    });
  while (INNERMOST_CALL.test(text)) {
    text = text.replace(INNERMOST_CALL, (_, name: string, parts: string, power: string) => {
      const call = CALLS[name](...parts.split(', ')).replaceAll(' ', '\t');
      return name && power ? bracketed(call) : call;
    });
  }
  return text
    .replace(/_([a-z\d]{2,})/g, '_{$1}')
    .replace(/\^(\d{2,})/g, '^{$1}')
    .replaceAll(String.raw`\partial_x{\partial_x`, String.raw`\partial_x^2{`)
    .replaceAll('⟮', String.raw`\left(`)
    .replaceAll('⟯', String.raw`\right)`)
    .replaceAll('\t', ' ');
}
