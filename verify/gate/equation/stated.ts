// The equation of a claims file, as the gate needs it. All values come from the engine of `check`.
import { type Node, nodesOf } from '#algebra';
import { symbol } from '#algebra/language/build';
import { summandsOf } from '#algebra/language/tree';
import { Admissible } from '#claims/admissible';
import { Equation as Stated } from '#claims/equation';
import { type ClaimsSource, refusal } from '#claims/source';
import { canonicalName } from '#claims/spelling';
import { givenBy, Valuation } from '#claims/valuation';
import { requireWellPosed } from '#claims/well-posed';
import { type Field, powerOfTwoAtLeast, toSeries, withModes } from '#spectral';
import type { Equation, Given, Start } from './equation.js';
import { invariantOf } from './invariants.js';
import { paceOf } from './linearisation.js';
import { lengthOf, minus, modesOf, type State, times } from './state.js';
import { withTermsMarked } from './stated-terms.js';
import { type OpenData, WaveSearch } from './wave-search.js';

/** A function that the file gives by a formula is sampled on so many points. */
const FUNCTION_POINTS = 512;

function named<Value>(
  names: readonly string[],
  value: (name: string, k: number) => Value,
): Record<string, Value> {
  return Object.fromEntries(names.map((name, k) => [name, value(name, k)]));
}

function valuationOf(stated: Stated, u: State, given: Given, points: number): Valuation {
  const data = {
    length: lengthOf(u),
    numbers: { ...given.parameters, t: given.t ?? 0 },
    functions: given.functions,
    states: [{ weight: 1, fields: named(stated.fields, (_, j) => u[j]) }],
  };
  return new Valuation(stated.quantities, data, points);
}

/** With three points to a mode, products of two fields are not aliased. */
function evaluated(stated: Stated, trees: readonly Node[], u: State, given: Given): Field[] {
  const modes = modesOf(u);
  const valuation = valuationOf(stated, u, given, powerOfTwoAtLeast(Math.max(32, 3 * modes)));
  return trees.map((tree) => withModes(valuation.sampled(valuation.amount(tree).value), modes));
}

/** The names and functions that these symbols are computed from. */
function reachOf({ quantities }: Stated, symbols: readonly string[]): Set<string> {
  const names = symbols.flatMap((name) => [...quantities.reach(symbol(name))]);
  const trees = names.flatMap(
    (name) => quantities.explicit.get(name) ?? quantities.implicit.get(name)?.residuals ?? [],
  );
  const calls = trees.flatMap(nodesOf).flatMap((node) => (node.type === 'call' ? `${node.name}()` : []));
  return new Set([...names, ...calls]);
}

function requireCarried(stated: Stated, reach: ReadonlySet<string>): void {
  const [first] = stated.source.equations;
  const second = stated.motion.states.find((name) => !stated.fields.includes(name));
  if (second)
    throw refusal(
      first,
      `This is of second order in time, but a request carries the fields alone. Make ${second} a field of its own, with its own equation.`,
    );
  if (reach.has('E()'))
    throw refusal(first, 'This has a mean E over all paths, but a request carries one path alone.');
}

export function equationOf(stated: Stated): Equation {
  const { source, fields, noises } = stated;
  const tame = requireWellPosed(stated);
  const driftsIn = ({ motion }: Stated): string[] => motion.rates.map(({ drift }) => drift);
  const kicksIn = ({ motion }: Stated): string[] =>
    noises.flatMap((_, k) => motion.rates.map(({ kicks }) => kicks[k]));
  const reach = reachOf(stated, [...driftsIn(stated), ...kicksIn(stated)]);
  requireCarried(stated, reach);

  const { marked, terms: written } = withTermsMarked(stated);
  const [inDrift, inNoise] = [driftsIn, kicksIn].map((symbolsIn) => reachOf(marked, symbolsIn(marked)));
  const terms = written.filter(({ factor }) => inDrift.has(factor) || inNoise.has(factor));
  const valuesOf = (symbolsIn: (one: Stated) => string[], u: State, given: Given): Field[] => {
    if (!given.factors) return evaluated(stated, symbolsIn(stated).map(symbol), u, given);
    const factors = terms.map(({ factor }, k) => [factor, given.factors?.[k] ?? 1] as const);
    const parameters = { ...given.parameters, ...Object.fromEntries(factors) };
    return evaluated(marked, symbolsIn(marked).map(symbol), u, { ...given, parameters });
  };

  const conditions = stated.assumptions.flatMap(({ links }) => links);
  const admissible = new Admissible(stated, 1, conditions);
  const core = {
    fields,
    noises,
    terms: terms.map(({ name, within, factor }) => ({ name, within, isOfNoise: !inDrift.has(factor) })),
    drift: (u: State, given: Given): State => valuesOf(driftsIn, u, given),
    kicks(u: State, given: Given): State[] {
      const all = valuesOf(kicksIn, u, given);
      return noises.map((_, k) => all.slice(k * fields.length, (k + 1) * fields.length));
    },
    admits: ({ initial, given }: Start): boolean =>
      conditions.length === 0 ||
      admissible.surelyAdmits({
        length: lengthOf(initial),
        parameters: { ...given.parameters, t: 1 },
        noise: {},
        functions: named(stated.functions, (name) => toSeries(given.functions[name])),
        states: [{ weight: 1, fields: named(fields, (_, j) => toSeries(initial[j])) }],
      }),
  };
  const search = new WaveSearch(core, openDataOf(stated, tame.map(givenBy)));
  const length = stated.length?.value;
  const declared = [...source.fields, ...source.parameters, ...source.functions, ...source.noise];
  return {
    ...core,
    stated,
    written: (name) => declared.find(({ text }) => canonicalName(text) === name)?.text ?? name,
    length,
    repeats: !['x', 'L', 'integral()', 'l2()', 'h1()', 'value()'].some((name) => reach.has(name)),
    wave: (name, only, seed) => search.wave(name, length ?? only, seed),
    stream: (direction, only) => search.stream(direction, length ?? only),
    paceOf: ({ initial, given }) => paceOf((u) => core.drift(u, given), initial),
    invariant: (name, start) => invariantOf(core, name, start),
    momentum: source.fields.length === 1 ? momentumOf(stated) : undefined,
  };
}

/** The operator that stands on uₜ, if it has constant coefficients. Its sign is that which keeps constants positive. */
function momentumOf(stated: Stated): Equation['momentum'] {
  const [{ drift }] = stated.motion.rates;
  const value = stated.quantities.explicit.get(drift);
  const isInverse = ({ node }: { node: Node }): boolean => node.type === 'call' && node.name === 'inverse';
  if (!value || !summandsOf(value).every(isInverse)) return undefined;
  const residual = stated.equations[0].residuals.slice(-1);
  return (g, given) => {
    const at = ([rate]: State): State =>
      evaluated(stated, residual, g, { ...given, functions: { ...given.functions, [drift]: rate } });
    const one = times(0, g);
    const rest = at(one);
    one[0].coefficients[0] = 1;
    return times(Math.sign(minus(at(one), rest)[0].coefficients[0]), minus(at(g), rest));
  };
}

function openDataOf(stated: Stated, tame: readonly ReturnType<typeof givenBy>[]): OpenData {
  const { source, fields, functions } = stated;
  const namesOf = (entries: ClaimsSource['functions']): string[] =>
    entries.map(({ text }) => canonicalName(text)).filter((name) => name !== 'L');
  return {
    parameters: stated.parameters.filter(({ name }) => name !== 't'),
    functions,
    admitted: tame.map(({ numbers, functions: some, states: [state] }) => ({
      initial: fields.map((name) => state.fields[name]),
      given: { parameters: numbers as Given['parameters'], functions: some },
    })),
    completed({ initial, given }) {
      const valuation = valuationOf(stated, initial, given, FUNCTION_POINTS);
      const valueOf = (name: string): Field => valuation.sampled(valuation.amount(symbol(name)).value);
      return {
        parameters: named(namesOf(source.parameters), (name) => valuation.values(symbol(name))[0]),
        functions: named(namesOf(source.functions), (name) => given.functions[name] ?? valueOf(name)),
      };
    },
  };
}
