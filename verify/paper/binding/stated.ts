// A formula about arbitrary fields or numbers, as a claim for the engine of verify/claims/.
import { FormulaError, type FormulaBook, type Node, parse, spelling, symbolsIn } from '#algebra';
import { product, rebuilt, sum, symbol, term } from '#algebra/language/build';
import { Equation } from '#claims/equation';
import { readClaimsFile } from '#claims/file';
import { type Obligation, obligationsOf } from '#claims/obligations';
import { InputError } from '#errors';
import type { FormulaName } from '#spec/formulas/index';
import type { ClaimsFile } from '#spec/schemas/claims-file';
import type { Datum } from '#spec/schemas/judged-claims';
import { type Field, toSeries } from '#spectral';

/** What a claim speaks of. The period is arbitrary. */
export interface Setting {
  /** Each has mean zero. A name such as ΛΦe_j stands for three fields, over which sum(j, …) runs. */
  readonly fields?: readonly string[];
  readonly reals?: readonly string[];
  readonly positives?: readonly string[];
  /** Positive random numbers, with three equally likely outcomes. */
  readonly random?: readonly string[];
  /** The paper's definitions that it uses, and any others. */
  readonly where?: readonly FormulaName[];
  readonly define?: readonly string[];
  readonly assume?: readonly string[];
}

/** A value for each name of a setting. A field that is left out is zero. */
export type Values = Readonly<Record<string, number | Field>>;

export interface Stated {
  readonly equation: Equation;
  readonly tree: Node;
  readonly obligations: readonly Obligation[];
}

const INDICES = [1, 2, 3];

const known = new Map<string, Stated>();

/** In the texts of `formulas`. A FormulaError says why the engine cannot take it. */
export function stated(setting: Setting, formulas: FormulaBook, name: FormulaName): Stated {
  const { reals = [], positives = [], random = [], where = [], define = [], assume = [] } = setting;
  const fields = fieldsOf(setting);
  const written = (text: string): string => spelling(lessMeans(writtenOut(text, setting), fields));
  const claim = written(formulas.text(name));
  const openConstants = symbolsIn(claim).filter((one) => one === 'C' || one === 'C_T');
  const own = [...fields, ...reals, ...positives, ...random];
  const definitions = [...where, ...formulas.abbreviationsAddedTo([name, ...where])]
    .map((one) => formulas.text(one))
    .filter((text) => !own.includes(symbolsIn(text)[0]));
  const file: ClaimsFile = {
    fields,
    parameters: Object.fromEntries([
      ...[...reals.map(asNumber), ...openConstants].map((one) => [one, 'real'] as const),
      ...[...positives, ...random.flatMap(withIndices)].map((one) => [one, 'positive'] as const),
    ]),
    define: [...definitions, ...define].map(written),
    assume: assume.map(written),
    claims: { [name]: claim },
    // Numbers alone have no period, and a search should not spend time on one.
    ...(fields.length === 0 && { length: 1 }),
  };
  const key = JSON.stringify(file);
  const result = known.get(key) ?? formulas.within(name, () => read(file));
  known.set(key, result);
  return result;
}

function read(file: ClaimsFile): Stated {
  try {
    const equation = new Equation(readClaimsFile(file));
    const tree = equation.names.assertion(equation.source.claims[0]);
    return { equation, tree, obligations: obligationsOf(tree, equation) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new FormulaError(error.message.split('\n')[0].replace(/^.*?: /, ''));
  }
}

export function datumOf(setting: Setting, values: Values): Datum {
  const entries = Object.entries(values);
  const given = entries.flatMap(([name, value]) => (typeof value === 'number' ? [] : { name, value }));
  const seriesOf = (field: string): ReturnType<typeof toSeries> => {
    const value = given.find(({ name }) => name === field)?.value;
    return value ? toSeries(value) : { mean: 0, cos: [], sin: [] };
  };
  return {
    length: given.at(0)?.value.length ?? 1,
    parameters: Object.fromEntries(
      entries.flatMap(([name, value]) => (typeof value === 'number' ? [[asNumber(name), value]] : [])),
    ),
    noise: {},
    functions: {},
    states: [{ weight: 1, fields: Object.fromEntries(fieldsOf(setting).map((one) => [one, seriesOf(one)])) }],
  };
}

export function fieldsOf({ fields = [] }: Setting): string[] {
  return fields.flatMap((name) => (name.endsWith('_j') ? withIndices(name.slice(0, -2)) : name));
}

function withIndices(stem: string): string[] {
  return INDICES.map((k) => `${stem}_${k}`);
}

/** The value of Z_x at one point is a number of its own, which the engine must not take for a derivative. Nor is X_i indexed. */
function asNumber(name: string): string {
  return name.replace(/_(x+)$/, '$1').replace(/_i$/, '_1');
}

/** The engine has no sums over an index, no random numbers and no O(…). */
function writtenOut(text: string, { reals = [], random = [] }: Setting): Node {
  const renamed = (tree: Node, rename: (name: string) => string): Node =>
    rebuilt(tree, (node) => (node.type === 'symbol' ? symbol(rename(node.name)) : undefined));
  const summed = (tree: Node, rename: (name: string, k: number) => string): Node =>
    sum(INDICES.map((k) => renamed(tree, (name) => rename(name, k))));
  const tree = rebuilt(parse(text), (node, [first, second]) => {
    if (node.type !== 'call') return undefined;
    if (node.name === 'O') return product(symbol('C'), first);
    if (node.name === 'sum') return summed(second, (name, k) => name.replace(`_${spelling(first)}`, `_${k}`));
    if (node.name !== 'E' || random.length === 0) return undefined;
    const outcomes = summed(first, (name, k) => (random.includes(name) ? `${name}_${k}` : name));
    return product(term(1 / INDICES.length), outcomes);
  });
  return renamed(tree, (name) => (reals.includes(name) ? asNumber(name) : name));
}

/** To assume that a mean is zero would cost the search a Newton iteration at every step. So the mean is taken off. */
function lessMeans(tree: Node, fields: readonly string[]): Node {
  return rebuilt(tree, (node) =>
    node.type === 'symbol' && fields.includes(node.name)
      ? parse(`${node.name} - integral(${node.name})/L`)
      : undefined,
  );
}

/** The datum that a claim sees, since it takes the means off. */
export function withoutMeans(datum: Datum): Datum {
  const copy = structuredClone(datum);
  for (const series of copy.states.flatMap(({ fields }) => Object.values(fields))) series.mean = 0;
  return copy;
}
