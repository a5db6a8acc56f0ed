import { range, total } from '#arrays';
import { firstThatFits } from '#gate/diagnosis/hypotheses';
import { distance, largest } from '#gate/diagnosis/modes';
import { type Field, minus } from '#spectral';
import { trueDrift } from '../known-solvers.js';
import { type Recipe, requestOf } from '../recipe.js';
import { type Advance, type Request, startingAt, startOf } from '../request.js';
import { slack } from '../tolerance.js';

/** The end of a request whose steps are asked for one at a time. */
export async function stepByStep(advance: Advance, request: Request): Promise<Field> {
  let U = startOf(request);
  for (const k of range(request.steps)) {
    U = await advance({
      ...startingAt(request, U),
      steps: 1,
      increments: request.increments?.slice(k, k + 1),
    });
  }
  return U;
}

/** Counts the steps taken by how far the state moves in steps so short that it moves in a straight line. */
export async function stepCountFault(advance: Advance, recipe: Recipe): Promise<string | undefined> {
  const steps = Math.max(recipe.steps, 3);
  const taken = async (asked: number): Promise<number> => {
    const request = requestOf({ ...recipe, steps: asked, stride: 1e-3 / steps ** 2, noiseModes: 0 });
    const U = startOf(request);
    return largest(minus(await advance(request), U)) / largest(trueDrift(U)) / request.dt;
  };
  const [one, many] = [await taken(1), await taken(steps)];
  const isNear = (count: number, whole: number): boolean => Math.abs(count - whole) < 0.02;
  // A drift that is too fast by a factor is so for any number of steps.
  if (!isNear(one, Math.round(one)) || Math.abs(many - steps * one) < 0.1) return undefined;
  if (isNear(many, Math.round(many))) {
    return `Asked for ${steps} steps, the solver goes as far as ${Math.round(many)} of length dt: check the loop's bounds; dt is one step, not the whole time.`;
  }
  return `The length of a step depends on how many there are: ${steps} steps must cover the time ${steps} dt.`;
}

/** For a solver whose single steps are right. */
export async function stepsFault(advance: Advance, recipe: Recipe): Promise<string | undefined> {
  if (recipe.steps === 1) return undefined;
  const request = requestOf(recipe);
  const single = await stepByStep(advance, request);
  const together = await advance(request);
  // Under a millionth, a warm start of loosely solved stages could be the cause, and other hypotheses see that.
  if (distance(together, single) < 2 * slack(request) + 1e-6 * largest(single)) return undefined;
  return (
    (await stepCountFault(advance, recipe)) ??
    `${recipe.steps} steps in one request differ from the same steps asked for one by one: ` +
      'something is carried from step to step, or is done only every so many steps.'
  );
}

/** For a solver whose single steps take their noise rightly: which increments do later steps use? */
export async function incrementsFault(advance: Advance, recipe: Recipe): Promise<string | undefined> {
  const request = requestOf(recipe);
  const { increments = [] } = request;
  const none = { cos: request.sigma.map(() => 0), sin: request.sigma.map(() => 0) };
  const last = increments.length - 1;
  const sum = (part: 'cos' | 'sin'): number[] =>
    request.sigma.map((_, m) => total(increments.map((step) => step[part][m])));
  const orders: Record<string, (k: number) => (typeof increments)[number]> = {
    "Every step uses the first step's increments.": () => increments[0],
    "Every step uses the last step's increments.": () => increments[last],
    'The increments are used in reverse order.': (k) => increments[last - k],
    'All the noise is added after the last step: each step must be followed by its own.': (k) =>
      k === last ? { cos: sum('cos'), sin: sum('sin') } : none,
    'Only the last step gets its noise.': (k) => (k === last ? increments[k] : none),
    'Only the first step gets its noise.': (k) => (k === 0 ? increments[k] : none),
  };
  const end = await advance(request);
  if (distance(end, await stepByStep(advance, request)) <= 2 * slack(request)) return undefined;
  return firstThatFits(
    Object.entries(orders).map(([cause, used]) => async () => {
      const model = await stepByStep(advance, { ...request, increments: increments.map((_, k) => used(k)) });
      return distance(end, model) <= 2 * slack(request) && cause;
    }),
  );
}
