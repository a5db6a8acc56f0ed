// What a claims file states, but for its claims: the names, the definitions, the assumptions and the equations, solved.
import { chainsOf, type Node, nodesOf, partsOf, type Relation, spelling } from '#algebra';
import { call, difference, rebuilt, sum, symbol } from '#algebra/language/build';
import { greatest } from '#arrays';
import { BeyondTheRules } from '#algebra/language/derivation';
import { unabbreviated } from './abbreviations.js';
import { inBlocks } from './blocks.js';
import { Motion, type Noise, rateName } from './motion.js';
import { blamingEntry, mentions, Names, POINTWISE } from './names.js';
import { NoInverse, Quantities, symbolsOf } from './quantities.js';
import { type ClaimsSource, type Entry, refusal } from './source.js';
import { canonicalName } from './spelling.js';
import { constantValue } from './valuation.js';

/** Two sides, without dt. */
export interface Link {
  readonly left: Node;
  readonly relation: Relation;
  readonly right: Node;
  /** Whether it stands for another link, and says that what the algebra left of that is zero. */
  readonly isLeftOver?: boolean;
}

export interface Stated {
  readonly entry: Entry;
  /** As it was read. */
  readonly tree: Node;
}

/** An equation or a definition, the symbols that were solved from it, and the trees that are zero if they were solved rightly. */
export interface Solved extends Stated {
  readonly unknowns: readonly string[];
  readonly residuals: readonly Node[];
}

/** More would take minutes to evaluate. */
const MOST_NODES = 30_000;

export class Equation {
  readonly names = new Names();
  readonly quantities = new Quantities(new Set(['L', 'π', 't']));
  readonly fields: readonly string[];
  /** Those that the file leaves arbitrary. */
  readonly functions: string[] = [];
  /** Those that the file leaves open. The time t is one if a formula has it, and so is the value of a Brownian motion. */
  readonly parameters: { readonly name: string; readonly isPositive: boolean }[] = [];
  readonly noises: readonly Noise[];
  /** Without it, the period is arbitrary. */
  readonly length?: { readonly tree: Node; readonly value: number };
  readonly definitions: Solved[] = [];
  readonly assumptions: readonly (Stated & { readonly links: readonly Link[] })[];
  readonly equations: readonly Solved[];
  readonly motion: Motion;
  /** Definitions that hold a time derivative. They are written out wherever they are used. */
  private readonly macros = new Map<string, Node>();

  constructor(readonly source: ClaimsSource) {
    const { names } = this;
    this.fields = source.fields.map((field) => names.declare(field));
    this.noises = source.noise.map((noise) => {
      const name = names.declare(noise);
      names.senses.set(name, noise.sense);
      this.quantities.constants.add(name).add(rateName(name));
      return { name, sense: noise.sense, white: rateName(name) };
    });
    const given = [...this.declareParameters(), ...this.declareFunctions()];
    const definitions = [...given, ...inOrderOfUse(source.define, names)];
    const [assumed, equations, claims] = [source.assume, source.equations, source.claims].map((entries) =>
      entries.map((entry): Stated => ({ entry, tree: names.assertion(entry) })),
    );
    this.length = this.lengthIn(source);
    const stated = [...definitions, ...assumed, ...equations, ...claims];
    if (stated.some(({ tree }) => mentions(tree, 't'))) this.parameters.push({ name: 't', isPositive: true });

    for (const { name } of this.noises) {
      const hasPath = ({ tree }: Stated): boolean =>
        mentions(tree, name) &&
        spelling(tree)
          .replaceAll(`dt(${name})`, '')
          .match(/[\p{L}\d_]+/gu)
          ?.includes(name) === true;
      const driven = equations.find(hasPath);
      if (driven)
        throw refusal(
          driven.entry,
          `In an equation ${name} can only stand as the white noise ${rateName(name)}.`,
        );
      if (stated.some(hasPath)) this.parameters.push({ name, isPositive: false });
    }

    const withoutMean = assumed.flatMap(
      ({ tree }) => /^integral\((\S+)\) = 0$/.exec(spelling(tree))?.[1] ?? [],
    );
    for (const definition of definitions) this.define(definition, withoutMean);
    this.motion = new Motion(this.quantities, this.ordersIn(equations, [...assumed, ...claims]), this.noises);
    this.equations = this.solved(equations, withoutMean);
    this.assumptions = assumed.map((one) => ({
      ...one,
      links: blamingEntry(one.entry, () => this.linksOf(one.tree)),
    }));
  }

  /** A term that `names` has read, in the form that can be evaluated. A RangeError says why there is none. */
  expanded(tree: Node): Node {
    const result = this.motion.expanded(this.plain(tree));
    const nodes = nodesOf(result);
    if (nodes.length > MOST_NODES)
      throw new RangeError(`It expands beyond the limit of ${MOST_NODES} symbols.`);
    const path = this.noises.find(({ name }) => this.quantities.reach(result).has(name));
    if (path && nodes.some((node) => node.type === 'call' && node.name === 'E'))
      throw new BeyondTheRules(
        `A mean that holds ${path.name} itself needs its joint law with the fields, which the equation does not give.`,
      );
    return result;
  }

  /** Of relations joined by "and". */
  linksOf(tree: Node): Link[] {
    return chainsOf(tree).flatMap(({ parts, relations }) => {
      const sides = parts.map((side) => this.expanded(side));
      return relations.map((relation, k) => ({ left: sides[k], relation, right: sides[k + 1] }));
    });
  }

  /** A function of x such as cos(x) gets a name, under which the prover takes it for any function. */
  private plain(tree: Node): Node {
    return rebuilt(unabbreviated(tree, this.macros, this.names.symbols.has('e')), (node, parts) =>
      node.type === 'call' &&
      POINTWISE.includes(node.name) &&
      mentions(parts[0], 'x') &&
      symbolsOf(node).every((name) => name === 'x' || this.quantities.constants.has(name))
        ? this.quantities.named(call(node.name, ...parts))
        : undefined,
    );
  }

  private declareParameters(): Definition[] {
    const others = this.source.parameters.filter(({ text }) => canonicalName(text) !== 'L');
    const declared = others.map((parameter) => ({
      ...parameter,
      name: this.names.declare(parameter, 'constants'),
    }));
    return declared.flatMap(({ name, value }) => {
      this.quantities.constants.add(name);
      if (value.text !== 'positive' && value.text !== 'real') {
        if (/^[a-z-]{3,}$/.test(value.text))
          throw refusal(
            value,
            `The parameter ${name} has to be "positive", "real" or a number. Put other conditions under "assume".`,
          );
        return this.valued(name, value);
      }
      this.parameters.push({ name, isPositive: value.text === 'positive' });
      return [];
    });
  }

  private declareFunctions(): Definition[] {
    const declared = this.source.functions.map((given) => ({
      ...given,
      name: this.names.declare(given, 'given'),
    }));
    this.functions.push(...declared.flatMap(({ name, value }) => (value ? [] : name)));
    return declared.flatMap(({ name, value }) => (value ? this.valued(name, value) : []));
  }

  private valued(name: string, entry: Entry): Definition {
    const tree = this.names.assertion({ ...entry, text: `${name} = ${spelling(this.names.term(entry))}` });
    return { name, entry, tree };
  }

  private lengthIn({ length, parameters }: ClaimsSource): Equation['length'] {
    const entry = length ?? parameters.find(({ text }) => canonicalName(text) === 'L')?.value;
    if (!entry || ['L', 'positive'].includes(entry.text.trim())) return undefined;
    const tree = this.names.term(entry);
    const value = symbolsOf(tree).every((name) => name === 'π')
      ? blamingEntry(entry, () => constantValue(tree))
      : NaN;
    if (!(value >= 1e-6 && value <= 1e6))
      throw refusal(entry, 'The length has to be a number between 1e-6 and 1e6, such as 2 π.');
    return { tree, value };
  }

  private define({ name, entry, tree }: Definition, withoutMean: readonly string[]): void {
    blamingEntry(entry, () => {
      const residual = this.residualOf(tree);
      const hasTime = (node: Node): boolean =>
        nodesOf(node).some((part) => part.type === 'call' && part.name === 'dt');
      const timed = nodesOf(residual).filter((node) => node.type === 'call' && node.name === 'dt');
      if (timed.some((node) => symbolsOf(node).includes(name)))
        throw new RangeError(
          `It gives the time derivative of ${name}. List ${name} under "fields", and this under "equations".`,
        );
      this.solve([name], [residual], name, withoutMean.includes(name) || name);
      const value = this.quantities.explicit.get(name);
      if (!hasTime(residual))
        return this.definitions.push({ entry, tree, unknowns: [name], residuals: [residual] });
      if (!value) throw new RangeError('A definition with a time derivative needs constant coefficients.');
      this.quantities.explicit.delete(name);
      this.macros.set(name, value);
      return this.definitions.push({ entry, tree, unknowns: [], residuals: [] });
    });
  }

  private residualOf(tree: Node): Node {
    if (tree.type !== 'chain' || tree.relations.join() !== '=')
      throw new RangeError('One equation with one "=" is expected.');
    return this.plain(difference(tree.parts[0], tree.parts[1]));
  }

  /** An operator such as ∂ₓ² is inverted on functions of mean zero, if that is assumed. Otherwise `mean` names the field. */
  private solve(
    unknowns: readonly string[],
    residuals: readonly Node[],
    what: string,
    mean: true | string,
  ): void {
    try {
      this.quantities.solve(unknowns, residuals, what);
    } catch (error) {
      if (!(error instanceof NoInverse)) throw error;
      if (mean !== true)
        throw new RangeError(`${error.message} If the mean is zero, assume "integral(${mean}) = 0".`, {
          cause: error,
        });
      this.quantities.solve(unknowns, [sum([residuals[0], call('integral', symbol(unknowns[0]))])], what);
    }
  }

  /** The order in time of each field's equation. Without equations, every time derivative that is used is arbitrary. */
  private ordersIn(equations: readonly Stated[], others: readonly Stated[]): Map<string, number> {
    const trees = (equations.length > 0 ? equations : others).map(({ tree }) => this.plain(tree));
    const depthOf = (field: string, node: Node): number =>
      node.type === 'symbol'
        ? this.quantities.reach(node).has(field)
          ? 0
          : -Infinity
        : greatest([-Infinity, ...partsOf(node).map((part) => depthOf(field, part))]) +
          Number(node.type === 'call' && node.name === 'dt');
    const orderOf = (field: string): number => greatest([0, ...trees.map((tree) => depthOf(field, tree))]);
    return new Map(
      this.fields.map((field) => [
        field,
        equations.length > 0 ? Math.max(1, orderOf(field)) : orderOf(field) + 1,
      ]),
    );
  }

  /** The coefficient of each white noise gives that noise's fields, and what is left gives the drift. */
  private solved(equations: readonly Stated[], withoutMean: readonly string[]): Solved[] {
    if (equations.length === 0) {
      if (this.noises.length > 0)
        throw refusal(this.source.noise[0], 'There is a noise, but no equation that it drives.');
      return [];
    }
    const { rates } = this.motion;
    const rows = equations.map((one) =>
      blamingEntry(one.entry, () => {
        const { plain, coefficients } = this.motion.split(this.expanded(this.residualOf(one.tree)));
        const has = rates.filter(({ drift }) => symbolsOf(plain).includes(drift));
        if (has.length === 0)
          throw new RangeError(
            'It gives no time derivative of a field. A relation without one belongs under "define" or "assume".',
          );
        return { ...one, has, residuals: [...coefficients, plain] };
      }),
    );
    return inBlocks(rows, rates, this.source).flatMap((block) => {
      const what = block.map(({ rate }) => rateName(rate.of)).join(' and ');
      const unknownsOf = ({ rate }: (typeof block)[number]): string[] => [...rate.kicks, rate.drift];
      blamingEntry(block[0].row.entry, () =>
        block[0].row.residuals.forEach((_, k) => {
          const [unknowns, residuals] = [
            block.map((one) => unknownsOf(one)[k]),
            block.map(({ row }) => row.residuals[k]),
          ];
          const { of } = block[0].rate;
          this.solve(unknowns, residuals, what, withoutMean.includes(of) || of);
        }),
      );
      return block.map((one) => ({ ...one.row, unknowns: unknownsOf(one) }));
    });
  }
}

interface Definition extends Stated {
  readonly name: string;
}

/** Each entry defines the one name in it that is new. One that uses a later entry waits for it. */
function inOrderOfUse(entries: readonly Entry[], names: Names): Definition[] {
  if (entries.length === 0) return [];
  const entry = entries.find((one) => names.newIn(one).length === 1) ?? entries[0];
  const fresh = names.newIn(entry);
  if (fresh.length === 0) {
    names.assertion(entry);
    throw refusal(
      entry,
      'This defines nothing, since all its names are declared. A relation between them belongs under "assume".',
    );
  }
  // With several new names, the first is taken to be defined, and reading refuses the second.
  const name = names.declare({ ...entry, text: fresh[0] });
  return [
    { name, entry, tree: names.assertion(entry) },
    ...inOrderOfUse(
      entries.filter((one) => one !== entry),
      names,
    ),
  ];
}
