import { range } from '../../../src/arrays.js';
import { noiseOperator } from '../../../src/noise/noise-operator.js';
import {
  type Field,
  meanOf,
  minus,
  plus,
  times,
  toSeries,
  fromSeries,
  wavenumber,
  zeroField,
} from '../../../src/spectral/index.js';
import { PAPER_LENGTH } from '../../support/paper-data.js';
import { type Advance, type Request, startingAt, startOf, withoutNoise } from '../request.js';
import { distance, largest, slack } from '../tolerance.js';
import { requestOf, type Trial } from '../trial.js';
import { Comparison } from './comparison.js';
import {
  factorText,
  filtered,
  firstThatFits,
  type Hypothesis,
  modesText,
  withPartsSwapped,
} from './hypotheses.js';

/** G_N ΔW for a request's first step. */
export function kickOf(request: Request): Field {
  const kick = zeroField(startOf(request));
  const { cos, sin } = request.increments?.[0] ?? { cos: [], sin: [] };
  const ΔW = Float64Array.from(cos.flatMap((value, m) => [value, sin[m]]));
  noiseOperator(kick, request.sigma).apply(ΔW, kick.coefficients);
  return kick;
}

/** What the noise of a one-step request adds to the solver's own deterministic step, beside G_N ΔW. */
export async function comparedKick(advance: Advance, request: Request): Promise<Comparison> {
  const found = minus(await advance(request), await advance(withoutNoise(request)));
  return new Comparison(found, kickOf(request), 2 * slack(request));
}

export function noiseFault(advance: Advance, failing: Trial): Promise<string | undefined> {
  const trial = { ...failing, steps: 1 };
  // The smallest failing trial may have too few numbers to tell hypotheses apart.
  const more = Math.max(0, 6 - Math.min(trial.modes, trial.noiseModes));
  const roomy = { ...trial, modes: trial.modes + more, noiseModes: trial.noiseModes + more };
  return firstThatFits([() => kickFault(advance, roomy), () => kickFault(advance, trial)]);
}

async function kickFault(advance: Advance, trial: Trial): Promise<string | undefined> {
  const request = requestOf(trial);
  const kick = await comparedKick(advance, request);
  if (kick.agrees()) return undefined;
  const agreesIn = async (other: Request): Promise<boolean> => (await comparedKick(advance, other)).agrees();
  const deterministic = (U: Field): Promise<Field> => advance(withoutNoise(startingAt(request, U)));
  /** What the noise would add if this share of it came before the step. */
  const split = async (share: number): Promise<Field> => {
    const [U, g] = [startOf(request), kick.expected];
    return minus(
      plus(await deterministic(plus(U, times(share, g))), times(1 - share, g)),
      await deterministic(U),
    );
  };
  return firstThatFits([
    () => largest(kick.found) === 0 && 'No noise is added.',
    () =>
      kick.wrongModes().length === 0 &&
      meanOf(kick.found) !== 0 &&
      'The noise moves the mean: sigma[0] belongs to mode 1, and mode 0 gets none.',
    async () =>
      kick.isExplainedBy(await split(1)) &&
      'The noise is added before the deterministic step: it belongs after it.',
    async () =>
      kick.isExplainedBy(await split(1 / 2)) &&
      "Half of the noise is added before the deterministic step (Strang's splitting): all of it belongs after.",
    ...wrongFormulas(request, kick),
    ...wrongModes(request, kick),
    async () =>
      request.sigma.length > trial.modes &&
      (await agreesIn(requestOf({ ...trial, noiseModes: trial.modes }))) &&
      'The noise is wrong when sigma is longer than N: P_N drops the modes above N; they must not be folded in or shift the others.',
    () =>
      kick.error < 1e-6 * largest(kick.expected) &&
      'The noise is right to about 7 digits only: is it, or a constant in it, in single precision?',
    async () => {
      const shorter = await comparedKick(advance, { ...request, dt: request.dt / 1000 });
      return (
        shorter.error < kick.error / 100 &&
        'The noise enters the stage equations: it must be added after the deterministic step.'
      );
    },
    async () =>
      distance(
        (await comparedKick(advance, startingAt(request, times(1 / 2, startOf(request))))).found,
        kick.found,
      ) >
        kick.error / 100 && 'What the noise adds depends on the state, but it must be additive.',
    () =>
      `The noise is wrong in ${modesText(kick.wrongModes())}. Mode m must get sigma[m−1] √(2/L) ΔW / (1 + (2πm/L)²), ` +
      "with this request's sigma and increments.",
  ]);
}

function wrongFormulas({ dt, length, sigma }: Request, kick: Comparison): Hypothesis[] {
  const g = kick.expected;
  const Λ = (k: number, L: number = length): number => 1 / (1 + wavenumber({ length: L }, k) ** 2);
  const { cos, sin } = toSeries(g);
  const shift = Math.sqrt(length / PAPER_LENGTH);
  const models: Record<string, Field> = {
    'The increments for cos and sin are taken for each other.': withPartsSwapped(g),
    'The sines of the noise have the wrong sign.': fromSeries(length, {
      cos,
      sin: sin.map((value) => -value),
    }),
    'The sines get no noise.': fromSeries(length, { cos }),
    'The cosines get no noise.': fromSeries(length, { sin }),
    "The sines get the cosines' increments.": fromSeries(length, { cos, sin: cos }),
    'The increments are multiplied by √dt, but they have the variance dt already.': times(Math.sqrt(dt), g),
    'The increments are multiplied by dt, but they are to be added as they are.': times(dt, g),
    'The factor √(2/L) is missing from the noise.': times(Math.sqrt(length / 2), g),
    'The factor √(2/L) of the noise has 2π in place of the length.': times(shift, g),
    'Λ = 1/(1 + μₘ²) is missing from the noise.': filtered(g, (k) => 1 / Λ(k)),
    'Λ is applied to the noise twice: sigma does not contain it.': filtered(g, Λ),
    'Λ in the noise has the mode number m in place of the wavenumber 2πm/length.': filtered(
      g,
      (k) => Λ(k, PAPER_LENGTH) / Λ(k),
    ),
    'The noise is that of the length 2π whatever the request says.': filtered(
      g,
      (k) => (shift * Λ(k, PAPER_LENGTH)) / Λ(k),
    ),
    'Λ in the noise is that of the mode below: sigma[0] belongs to mode 1.': filtered(
      g,
      (k) => Λ(k - 1) / Λ(k),
    ),
    'sigma is squared, but it is a standard deviation and not a variance.': filtered(
      g,
      (k) => sigma[k - 1] ?? 0,
    ),
  };
  return [
    ...Object.entries(models).map(
      ([cause, model]) =>
        () =>
          kick.isExplainedBy(model) && cause,
    ),
    () => {
      const [factor] = kick.multiplesOf([g]) ?? [];
      return factor !== undefined && `The noise is ${factorText(factor)} times what it should be.`;
    },
  ];
}

function wrongModes({ sigma }: Request, kick: Comparison): Hypothesis[] {
  const [wrong, factor] = [kick.wrongModes(), kick.modeFactors()];
  const forced = Math.min(sigma.length, kick.expected.modes);
  const unforced = range(kick.expected.modes + 1).filter((k) => k > 0 && !sigma[k - 1]);
  return [
    () =>
      wrong.every((k) => unforced.includes(k)) &&
      `There is noise in ${modesText(wrong)}, for which sigma gives none.`,
    () =>
      factor &&
      wrong.every((k) => Math.abs(factor(k)) < 1e-6) &&
      `There is no noise in ${modesText(wrong)}: every mode up to min(N, length of sigma) = ${forced} must get it.`,
    () =>
      factor &&
      kick.error > 1e-6 * largest(kick.expected) &&
      `The noise has the wrong strength in ${modesText(wrong)}: ${factorText(factor(wrong[0]))} times the right one in mode ${wrong[0]}. ` +
        'Is the factor sigma √(2/L) / (1 + μₘ²) computed afresh for each request?',
  ];
}
