// From a formula as people type it to the formula language: u_{xx}, alpha, u², |u|, uu_x, (u u_x)_x and du = F dt.
import { FormulaError } from '#algebra';

const GREEK = new Map(
  `alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta θ kappa κ lambda λ mu μ nu ν xi ξ
  pi π rho ρ varrho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ
  Phi Φ Psi Ψ Omega Ω ln log sgn sign`
    .match(/\S+ \S+/g)
    ?.map((pair) => pair.split(' ') as [string, string]),
);

const WORD = /(?<![\p{L}_])(?!(?<=\d\.?)e[+-]?\d)\p{L}[\p{L}\d_]*'*/gu;

/** One spelling for each sign and letter. */
function plainly(text: string): string {
  return text
    .replace(/[⁰¹²³⁴-⁹⁻]+/g, (power) => `^${power}`)
    .replace(/_?[ₓₜ₀-₉]+/g, (subscript) => `_${subscript.replace('_', '')}`)
    .replace(/(?<![\d.])[¼-¾⅐-⅞]/g, ' $& ')
    .normalize('NFKC')
    .replace(/⁄/g, '/')
    .replace(/[−–]/g, '-')
    .replace(/:=|==|≡/g, '=')
    .replace(/\.?\*\*|\.\^/g, '^')
    .replace(/[∘⋅]/g, ' ')
    .replace(/_\{([^{}]*)\}/g, (_, subscript: string) => `_${subscript.replace(/[\s,]/g, '')}`)
    .replace(/[[{]/g, '(')
    .replace(/[\]}]/g, ')')
    .replace(/\\?(?<![A-Za-z])([A-Za-z]+)/g, (whole, word: string) => GREEK.get(word) ?? whole)
    .replace(/[\s,.;]+$/, '');
}

/** "α_1" for "alpha_{1}". */
export function canonicalName(name: string): string {
  return plainly(name).trim();
}

/** σ_1xx is σ_1 with the derivatives x and x, and σ' is σ with x. */
export function withoutDerivatives(word: string): { name: string; derivatives: string } {
  const [, name, subscript = '', primes] = /^(.*?)(?:(?:_|(?<=_\d+))([xt]+))?('*)$/u.exec(
    word,
  ) as RegExpExecArray;
  return { name, derivatives: subscript + 'x'.repeat(primes.length) };
}

export interface Known {
  readonly symbols: ReadonlySet<string>;
  /** Those of the symbols that are numbers. */
  readonly constants: ReadonlySet<string>;
  readonly functions: ReadonlySet<string>;
}

/** The names in a text that are neither known nor a product of known ones, as uu_x is. */
export function newNamesIn(text: string, known: Known): string[] {
  const words = withOperators(plainly(text), known).match(WORD) ?? [];
  const unknown = words.filter((word) => word !== 'and' && word !== 'e' && !spelledOut(word, known));
  const first = withoutDerivatives(words[0] ?? '').name;
  // In "uv = u v" the new name looks like a product.
  const isFirstNew = first !== '' && !known.symbols.has(first) && !known.functions.has(first);
  const names = unknown.map((word) => withoutDerivatives(word).name);
  return [...new Set(names.length === 0 && isFirstNew ? [first] : names)];
}

export function inOurLanguage(text: string, known: Known): string {
  const words = withOperators(plainly(text), known)
    .replace(WORD, (word) => spelledOut(word, known) ?? word)
    .replace(
      /(\p{L}[\p{L}\d_]*)(\s*)\((?:\s*(x|t|x\s*,\s*t|t\s*,\s*x)\s*\))?/gu,
      (whole, word: string, space: string, point?: string) => {
        const isSymbol = known.symbols.has(withoutDerivatives(word).name);
        if (known.functions.has(word) && !(isSymbol && space)) return word + whole.slice(word.length).trim();
        if (!isSymbol) return whole;
        // u(x, t) is u, and α(u + v) is a product.
        return point && !space && !known.constants.has(word) ? word : `${word} ${whole.slice(word.length)}`;
      },
    );
  const ambiguous = /(?:[\p{L})]\s*\/\s*[\d.]+\p{L}|\/\s*[\d.]+[πL])/u.exec(words);
  if (ambiguous) {
    const message =
      'It is not clear where this denominator ends. Put it in brackets, or put a space after it.';
    throw Object.assign(new FormulaError(message, ambiguous.index), { text: words });
  }
  return withTrailingDerivatives(words, known).replace(/\s+/g, ' ').trim();
}

/** d/dt, ∂_x, |f| and differentials become calls. */
function withOperators(text: string, { symbols }: Known): string {
  const operand = String.raw`\s*(?:(?=\()|(\p{L}[\p{L}\d_]*)(?![\p{L}\d_]|\s*[\^*\p{L}\d(]))`;
  const applied = (coordinate: string, name?: string): string => `d${coordinate}${name ? `(${name})` : ''}`;
  const derived = text
    .replace(
      new RegExp(String.raw`(?:\bd\s*/\s*d|∂\s*/\s*∂|∂_?)([xt])(?!\^)${operand}`, 'gu'),
      (_, coordinate: string, name?: string) => ` ${applied(coordinate, name)}`,
    )
    .replace(
      /(?<![\p{L}_])[d∂](\p{L}[\p{L}\d_]*)\s*\/\s*[d∂]([xt])\b/gu,
      (_, name: string, coordinate: string) => applied(coordinate, name),
    )
    .replace(/\|([^|]+)\|/g, ' abs($1)');
  if (symbols.has('dt') || !/(?<![\p{L}_])dt\b(?!\()/u.test(derived)) return derived;
  return derived
    .replace(/(?<![\p{L}_])dt\b(?!\()/gu, '1')
    .replace(/(?<![\p{L}_])d\(/gu, 'dt(')
    .replace(/(?<![\p{L}_])d ?(\p{L}[\p{L}\d_]*)(?![\p{L}\d_(])/gu, (whole, name: string) =>
      symbols.has(withoutDerivatives(name).name) && !symbols.has(whole) && !symbols.has('d')
        ? `dt(${name})`
        : whole,
    )
    .replace(/(?<=[\p{L})]\s*) 1(?![\d.])|(?<=\))1(?![\d.])/gu, '');
}

/** A known word as it stands, or as the one product of known words that it can be. */
function spelledOut(word: string, known: Known): string | undefined {
  const readings = (rest: string): string[][] =>
    rest === ''
      ? [[]]
      : [...rest].flatMap((_, k) => {
          const [head, tail] = [rest.slice(0, k + 1), rest.slice(k + 1)];
          const factor =
            singleWord(head, known) ?? (tail === '' && known.functions.has(head) ? head : undefined);
          // The x of u_xx is no factor.
          return factor && !/^[xt]/.test(tail) ? readings(tail).map((others) => [factor, ...others]) : [];
        });
  if (known.functions.has(word)) return word;
  const all = word.length <= LONGEST_PRODUCT ? readings(word) : [];
  return singleWord(word, known) ?? (all.length === 1 ? all[0].join(' ') : undefined);
}

const LONGEST_PRODUCT = 16;

function singleWord(word: string, { symbols }: Known): string | undefined {
  if (symbols.has(word)) return word;
  const { name, derivatives } = withoutDerivatives(word);
  if (!symbols.has(name)) return undefined;
  if (!name.includes('_')) return `${name}_${derivatives}`;
  return [...derivatives].reduce((inner, coordinate) => `d${coordinate}(${inner})`, name);
}

/** (f)_xt is dx(dt(f)), and Λ(f)_x is dx(Λ(f)). */
function withTrailingDerivatives(text: string, known: Known): string {
  const found = /\)_([xt]+)(?![\p{L}\d])/u.exec(text);
  if (!found) return text;
  let [start, depth] = [found.index, 1];
  while (depth > 0 && start > 0) depth += Number(text[--start] === ')') - Number(text[start] === '(');
  const name = /\p{L}[\p{L}\d]*$/u.exec(text.slice(0, start))?.[0] ?? '';
  const from = known.functions.has(name) ? start - name.length : start;
  const inner = from < start ? text.slice(from, found.index + 1) : text.slice(start + 1, found.index);
  const derived = [...found[1]].reduceRight((f, coordinate) => `d${coordinate}(${f})`, inner);
  return withTrailingDerivatives(
    `${text.slice(0, from)} ${derived}${text.slice(found.index + found[0].length)}`,
    known,
  );
}
