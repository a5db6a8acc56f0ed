// The experiments compute their data in plain code, since their threads do not load the formula language.
// Here those numbers are compared with the formulas that the report shows.
import type { FormulaBook, Scope } from '#algebra';
import { formatNumber } from '#text/format';
import { greatest, range } from '#arrays';
import { paperSigma } from '#galerkin';
import { type Measurement, roundOff } from '#harness';
import { PAPER_LENGTH, pulseAt, trigonometricProfile } from '#paper/cases/paper-data';
import type { FormulaName } from '#spec/formulas/index';
import { CONVERGENCE, NOISE_MODES } from '#spec/published';
import { valueAt } from '#spectral';
import { firstOrderError } from './convergence/slope.js';
import { theoreticalSlope } from './energy/law.js';

const POINTS = range(17).map((j) => (PAPER_LENGTH * j) / 17);
const LEVELS = [0.2, 0.5, 1];

/** For each definition, some values of its symbols as the experiments compute them. */
const IN_USE = {
  trigonometricProfile: () => POINTS.map((x) => ({ x, u_0: valueAt(trigonometricProfile(3), x) })),
  pulse: () => POINTS.map((x) => ({ x, u_0: pulseAt(x) })),
  noiseLevels: () =>
    LEVELS.flatMap((ε) => paperSigma(PAPER_LENGTH, ε).map((σ_m, k) => ({ ε, m: k + 1, σ_m }))),
  referenceBias: () =>
    CONVERGENCE.coarseSteps.map((τ) => ({ τ, n: τ / CONVERGENCE.size.dt, ρ: firstOrderError(τ) })),
  energySlope: () =>
    LEVELS.map((ε) => ({
      ε,
      k_th: theoreticalSlope(ε),
      'over m': range(NOISE_MODES).map((k) => ({ m: k + 1 })),
    })),
} satisfies Partial<Record<FormulaName, () => Scope[]>>;

export type Definition = keyof typeof IN_USE;

const bound = roundOff(
  64,
  'either side takes a few dozen operations, and rounding is magnified in a function whose argument is as large as 28',
);

export function definitionInUse(name: Definition, formulas: FormulaBook): Measurement {
  const cases: Scope[] = IN_USE[name]();
  const excesses = cases.map((scope) => formulas.excess(name, scope));
  const worst = cases[Math.max(0, excesses.indexOf(greatest(excesses)))];
  const { left, right } = formulas.with().links(name, worst)[0];
  const numbers = Object.entries(worst).filter(([, value]) => typeof value === 'number');
  const cause =
    name === 'energySlope'
      ? `At ε = ${formatNumber(Number(worst.ε))} the formula gives the slope ${formatNumber(right)}, but the mean energy grows at the rate ${formatNumber(left)}. That is half the trace of the noise in H¹, by Proposition 3.1, and the slope that the paths are compared with.`
      : `The experiment was run with the value ${formatNumber(left)} where this formula gives ${formatNumber(right)}.`;
  return {
    quantity: `the values in use against the formula ${name}`,
    value: greatest(excesses),
    bound,
    samples: cases.length,
    counterexample: { ...Object.fromEntries(numbers), 'by the formula': right },
    diagnosis: cause,
  };
}
