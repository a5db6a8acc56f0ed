// An equation and claims about it, to verdicts.
import { spelling, tex } from '#algebra';
import { sum, symbol } from '#algebra/language/build';
import { BeyondTheRules } from '#algebra/language/derivation';
import { InputError } from '#errors';
import type { Datum, JudgedClaim, Shown, StatedEquation } from '#spec/schemas/judged-claims';
import type { Profile } from '#spec/schemas/report';
import { didYouMean } from '#text/suggest';
import { quoted } from '#text/wording';
import { Equation, type Stated } from './equation.js';
import { blamingEntry } from './names.js';
import { obligationsOf } from './obligations.js';
import { definitionsIn } from './proving.js';
import type { ClaimsSource } from './source.js';
import { Judge, type Verdict } from './verdict.js';
import { requireMeaningful, requireWellPosed } from './well-posed.js';

export interface JudgingOptions {
  readonly seed: number;
  readonly profile: Profile;
  /** The claims to judge. None means all. */
  readonly names?: readonly string[];
  /** Evaluate on this datum alone, as to repeat a counterexample. */
  readonly on?: Datum;
  readonly onClaim?: (claim: JudgedClaim) => void;
}

/** Bad input is refused before the first claim is judged. */
export function judgeClaims(
  source: ClaimsSource,
  { seed, profile, names = [], on, onClaim }: JudgingOptions,
): { equation: StatedEquation; claims: JudgedClaim[] } {
  const known = source.claims.map(({ name }) => name);
  const stranger = names.find((name) => !known.includes(name));
  if (stranger !== undefined)
    throw new InputError(`There is no claim ${quoted(stranger)}.${didYouMean(stranger, known)}`);
  const equation = new Equation(source);
  const tame = requireWellPosed(equation);
  if (on && equation.length && Math.abs(on.length / equation.length.value - 1) > 1e-14)
    throw new InputError(
      `The datum has the period ${on.length}, but this file has ${equation.length.value}.`,
    );
  const read = source.claims
    .filter(({ name }) => names.length === 0 || names.includes(name))
    .map((entry) => {
      const tree = equation.names.assertion(entry);
      return { entry, tree, obstacle: obstacleTo({ entry, tree }, equation, tame) };
    });
  const claims = read.map(({ entry, tree, obstacle }) => {
    const [started, judge] = [performance.now(), new Judge(equation, profile, seed, spelling(tree))];
    const verdict =
      obstacle ?? blamingEntry(entry, () => (on ? judge.verdictAt(tree, on) : judge.verdictOn(tree)));
    const seconds = Math.round(performance.now() - started) / 1000;
    const claim = { name: entry.name, ...shown({ entry, tree }), ...verdict, seconds };
    onClaim?.(claim);
    return claim;
  });
  return { equation: statedBy(equation), claims };
}

/** A claim without a meaning is refused. One that has a meaning, but is beyond the chain rule, is undecided. */
function obstacleTo(
  { entry, tree }: Stated,
  equation: Equation,
  tame: readonly Datum[],
): Verdict | undefined {
  return blamingEntry(entry, () => {
    try {
      const sides = obligationsOf(tree, equation).flatMap(({ link }) => [link.left, link.right]);
      sides.forEach((side) => equation.motion.split(side));
      requireMeaningful(entry, sides, equation, tame);
      return undefined;
    } catch (error) {
      if (!(error instanceof BeyondTheRules)) throw error;
      return { status: 'undecided', reason: error.message };
    }
  });
}

function shown({ entry, tree }: Stated): Shown {
  return { text: spelling(tree), tex: tex(spelling(tree)), written: entry.written };
}

export function statedBy(equation: Equation): StatedEquation {
  const { fields, functions, parameters, noises, length, definitions, assumptions, equations } = equation;
  const kind = equations.length > 0 ? 'an unknown' : 'any smooth periodic function';
  const unknowns = equations.flatMap((one) => one.unknowns);
  return {
    names: [
      ...fields.map((name) => `${name} is ${kind}`),
      ...functions.map((name) => `${name} is any smooth periodic function of x`),
      ...parameters.map(
        ({ name, isPositive }) => `${name} is any ${isPositive ? 'positive' : 'real'} number`,
      ),
      ...noises.map(
        ({ name, sense }) =>
          `${name} is a Brownian motion, whose differential is taken in ${sense === 'ito' ? 'Itô' : 'Stratonovich'}'s sense`,
      ),
      `The period L is ${length ? spelling(length.tree) : 'any positive number'}`,
    ],
    define: definitions.map(shown),
    assume: assumptions.map(shown),
    equations: equations.map(shown),
    solved: [...equation.motion.inTex(), ...definitionsIn(sum(unknowns.map(symbol)), equation)],
  };
}
