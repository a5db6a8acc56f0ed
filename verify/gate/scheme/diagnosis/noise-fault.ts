import { noiseOperator } from '#galerkin';
import { Comparison } from '#gate/diagnosis/comparison';
import { firstThatFits } from '#gate/diagnosis/hypotheses';
import { distance, largest, modesText } from '#gate/diagnosis/modes';
import { type Field, meanOf, minus, plus, times, zeroField } from '#spectral';
import { type Recipe, requestOf } from '../recipe.js';
import { type Advance, type Request, startingAt, startOf, withoutNoise } from '../request.js';
import { slack } from '../tolerance.js';
import { otherKicks } from './other-kicks.js';

/** G_N ΔW for one of a request's increments. */
export function kickOf(request: Request, index: number = 0): Field {
  const kick = zeroField(startOf(request));
  const { cos, sin } = request.increments?.[index] ?? { cos: [], sin: [] };
  const ΔW = Float64Array.from(cos.flatMap((value, m) => [value, sin[m]]));
  noiseOperator(kick, request.sigma).apply(ΔW, kick.coefficients);
  return kick;
}

/** What the noise of a one-step request adds to the solver's own deterministic step, beside G_N ΔW. */
export async function comparedKick(advance: Advance, request: Request): Promise<Comparison> {
  const found = minus(await advance(request), await advance(withoutNoise(request)));
  return new Comparison(found, kickOf(request), 2 * slack(request));
}

export function noiseFault(advance: Advance, failing: Recipe): Promise<string | undefined> {
  const recipe = { ...failing, steps: 1 };
  // The smallest failing case may have too few numbers to tell hypotheses apart, so a larger one goes first.
  const more = Math.max(0, 6 - Math.min(recipe.modes, recipe.noiseModes));
  const larger = { ...recipe, modes: recipe.modes + more, noiseModes: recipe.noiseModes + more };
  return firstThatFits([() => kickFault(advance, larger), () => kickFault(advance, recipe)]);
}

async function kickFault(advance: Advance, recipe: Recipe): Promise<string | undefined> {
  const request = requestOf(recipe);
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
    largest(kick.found) === 0 && 'No noise is added.',
    kick.wrongModes().length === 0 &&
      meanOf(kick.found) !== 0 &&
      'The noise moves the mean: sigma[0] belongs to mode 1, and mode 0 gets none.',
    async () =>
      kick.isExplainedBy(await split(1)) &&
      'The noise is added before the deterministic step: it belongs after it.',
    async () =>
      kick.isExplainedBy(await split(1 / 2)) &&
      "Half of the noise is added before the deterministic step (Strang's splitting): all of it belongs after. " +
        'A solver with that splitting says "splitting": "strang" in its hello, and gets two increments a step.',
    async () => {
      const doubled = await comparedKick(advance, { ...request, sigma: request.sigma.map((σ) => 2 * σ) });
      return (
        kick.isExplainedBy(doubled.found) &&
        "The noise does not change with sigma: an earlier request's, or a fixed one, is used."
      );
    },
    ...otherKicks(request, kick),
    async () =>
      request.sigma.length > recipe.modes &&
      (await agreesIn(requestOf({ ...recipe, noiseModes: recipe.modes }))) &&
      'The noise is wrong when sigma is longer than N: P_N drops the modes above N; they must not be folded in or shift the others.',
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
    `The noise is wrong in ${modesText(kick.wrongModes())}. Mode m must get sigma[m−1] √(2/L) ΔW / (1 + (2πm/L)²), ` +
      "with this request's sigma and increments.",
  ]);
}
