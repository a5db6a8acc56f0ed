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
    .replace(/⋅/g, ' ')
    .replace(/\\circ(?![A-Za-z])|[∘○◦°]/g, ' ∘ ')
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
  /** Those that are given functions of x. */
  readonly given: ReadonlySet<string>;
  readonly functions: ReadonlySet<string>;
}

/** The names in a text that are neither known nor a product of known ones, as uu_x is. */
export function newNamesIn(text: string, known: Known): string[] {
  const spelled = withOperators(plainly(text), known);
  const words = spelled.match(WORD) ?? [];
  const unknown = words.filter((word) => word !== 'and' && word !== 'e' && !spelledOut(word, known));
  const first = withoutDerivatives(words[0] ?? '').name;
  // In "uv = u v" the new name looks like a product.
  const isFirstNew = first !== '' && !known.symbols.has(first) && !spelled.trim().startsWith(`${words[0]}(`);
  const names = unknown.map((word) => withoutDerivatives(word).name);
  return [...new Set(names.length === 0 && isFirstNew ? [first] : names)];
}

export function inOurLanguage(text: string, known: Known): string {
  const spelled = withOperators(plainly(text), known).replace(
    WORD,
    (word) => spelledOut(word, known) ?? word,
  );
  const words = spelled.replace(
    /(\p{L}[\p{L}\d_]*)(\s*)(?=\()/gu,
    (whole, word: string, space: string, at: number) => {
      const { name } = withoutDerivatives(word);
      if (known.functions.has(word) && !known.symbols.has(name)) return word;
      if (known.functions.has(word) && !space)
        throw refusalAt(
          spelled,
          at,
          `${word} is both a function of the language and one of your names. Rename yours.`,
        );
      if (space || !known.symbols.has(name)) return whole;
      const start = at + whole.length;
      if (isProduct(name, spelled.slice(start + 1, closing(spelled, start)), known)) return `${word} `;
      const advice =
        'For a product, put a space before the bracket. The value of f at a point is value(f, 0), and a function of u has to be written out.';
      throw refusalAt(spelled, at, `It is not clear whether ${word}(…) is a value or a product. ${advice}`);
    },
  );
  const ambiguous = /(?:[\p{L})]\s*\/\s*[\d.]+\p{L}|\/\s*[\d.]+[πL])/u.exec(words);
  if (ambiguous)
    throw refusalAt(
      words,
      ambiguous.index,
      'It is not clear where this denominator ends. Put it in brackets, or put a space after it.',
    );
  return withTrailingDerivatives(words, known).replace(/\s+/g, ' ').trim();
}

function refusalAt(text: string, at: number, message: string): FormulaError {
  return Object.assign(new FormulaError(message, at), { text });
}

/** α(u) and u(u + 1) are products, but a(t), u(0), u(x + 1), F(u) and σ(u + 1) may be values. */
function isProduct(name: string, inside: string, { constants, given }: Known): boolean {
  if (constants.has(name)) return !/^\s*[xt]\s*$/.test(inside);
  const varying = (inside.match(WORD) ?? []).filter(
    (word) => !constants.has(word) && word !== 'x' && word !== 't',
  );
  return !given.has(name) && varying.length > 0 && inside.trim() !== varying[0];
}

/** The place of the bracket that closes the one at `start`. */
function closing(text: string, start: number): number {
  let [end, depth] = [start, 1];
  while (depth > 0 && end < text.length) depth += Number(text[++end] === '(') - Number(text[end] === ')');
  return end;
}

const NAME = String.raw`\p{L}[\p{L}\d_]*`;
const POINT = String.raw`\(\s*(?:x|t|x\s*,\s*t|t\s*,\s*x)\s*\)`;
const pattern = (source: string): RegExp => new RegExp(source, 'gu');

/** u(x, t) becomes u. H'(t), d/dt, ∂_x, |f| and differentials become calls. */
function withOperators(text: string, known: Known): string {
  const isVarying = (word: string): boolean => {
    const { name } = withoutDerivatives(word);
    return known.symbols.has(name) && !known.constants.has(name);
  };
  const plain = text
    .replace(
      pattern(String.raw`(${NAME})'\(([xt])\)`),
      (_, name: string, coordinate: string) => `d${coordinate}(${name})`,
    )
    .replace(pattern(String.raw`(${NAME}|\))${POINT}`), (whole, word: string) =>
      word === ')' || isVarying(word) || (!known.functions.has(word) && isVarying(word.replace(/^d/, '')))
        ? `${word} `
        : whole,
    )
    .replace(pattern(String.raw`(?<![\p{L}_])[d∂](${NAME})\s*/\s*[d∂]([xt])\b`), 'd$2($1)')
    .replace(/\|([^|]+)\|/g, ' abs($1)');
  return withoutDifferentials(withLeadingDerivatives(plain), isVarying, known);
}

/** d/dt and ∂_x act on what follows only if that is bracketed, or is all that is left of the term. */
function withLeadingDerivatives(text: string): string {
  const found = [...text.matchAll(/(?:\bd\s*\/\s*d|∂\s*\/\s*∂|∂_?)([xt])(?!\^)\s*/gu)].at(-1);
  if (!found) return text;
  const rest = text.slice(found.index + found[0].length);
  const name = pattern(`^${NAME}`).exec(rest)?.[0] ?? '';
  const end = rest[name.length] === '(' ? closing(rest, name.length) + 1 : name.length;
  const power = /^\^\d+/.exec(rest.slice(end))?.[0] ?? '';
  const isWhole = name !== '' && /^\s*($|[-+=<>),])/.test(rest.slice(end + power.length));
  // ∂_x u^2 and ∂_x (u)^2 are written for both things that they can mean.
  if ((!isWhole && name !== '') || end === 0 || (power && (found[1] === 'x' || name === '')))
    throw refusalAt(
      text,
      found.index,
      `It is not clear what this derivative acts on. Write d${found[1]}(…).`,
    );
  const operand = name === '' ? rest.slice(1, end - 1) : rest.slice(0, end) + power;
  return withLeadingDerivatives(
    `${text.slice(0, found.index)} d${found[1]}(${operand})${rest.slice(end + power.length)}`,
  );
}

/** An equation between differentials, divided by dt. */
function withoutDifferentials(
  text: string,
  isVarying: (word: string) => boolean,
  { symbols }: Known,
): string {
  if (symbols.has('d')) return text;
  const rates = text
    .replace(/(?<![\p{L}_])d\s*\(/gu, 'd⟨t⟩(')
    .replace(pattern(String.raw`(?<![\p{L}_])d ?(${NAME})(?![\p{L}\d_(])`), (whole, name: string) =>
      isVarying(name) && name !== 't' && name !== 'x' && !symbols.has(whole) ? `d⟨t⟩(${name})` : whole,
    );
  if (rates === text) return text;
  return rates
    .replace(/(?<=(?:^|[-+=(*])\s*)dt(?![\p{L}\d_(])/gu, '1 ')
    .replace(/(?<![\p{L}_])dt(?![\p{L}\d_(])/gu, ' ')
    .replaceAll('d⟨t⟩', ' dt');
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

function singleWord(word: string, { symbols, given }: Known): string | undefined {
  if (symbols.has(word)) return word;
  const { name, derivatives } = withoutDerivatives(word);
  if (!symbols.has(name)) return undefined;
  // On anything else a prime may mean a derivative in t. It is left to be refused.
  if (word.endsWith("'") && !given.has(name)) return word;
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
