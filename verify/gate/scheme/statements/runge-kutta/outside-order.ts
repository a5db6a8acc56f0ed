import { range } from '#arrays';
import { diagnosed } from '#gate/diagnosis/hypotheses';
import { distance } from '#gate/diagnosis/modes';
import { defineSchemeCheck } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { looseStagesFault } from '#gate/scheme/diagnosis/method-fault';
import { accurateSolution, builtIn } from '#gate/scheme/known-solvers';
import { LONGEST_STRIDE, type Recipe, recipesOf, requestOf } from '#gate/scheme/recipe';
import { type Advance, noiselessRequest, startOf } from '#gate/scheme/request';
import { slack } from '#gate/scheme/tolerance';
import { atLeast, type Bound, NotApplicable } from '#harness';
import { type ErrorAt, orderOf } from '#numerics/order';
import { formatNumber } from '#text/format';

const STEPS = [1, 2, 4, 8, 16, 32];

/** An error this many times its slack is known to an eighth, and an order from it to 0.2. */
const CLEAR = 8;

interface Convergence {
  readonly recipe: Recipe;
  /** Those that are well above what the stage tolerance explains. The spacing is 1 over the number of steps. */
  readonly errors: ErrorAt[];
  /** From the last two errors. */
  readonly order: number;
}

/** Crosses the time of one long step in more and more steps. Gives the runs that show an order, from the lowest. */
async function ordersOf(advance: Advance, recipes: readonly Recipe[]): Promise<Convergence[]> {
  const runs: Convergence[] = [];
  for (const recipe of recipes) {
    const whole = requestOf(recipe);
    const exact = await accurateSolution(whole, recipe.stride);
    const errors: ErrorAt[] = [];
    for (const steps of STEPS) {
      const request = noiselessRequest(startOf(whole), whole.dt / steps, steps);
      const error = distance(await advance(request), exact);
      if (error < CLEAR * slack(request)) break;
      errors.push({ spacing: 1 / steps, error });
    }
    if (errors.length > 1) runs.push({ recipe, errors, order: orderOf(errors.slice(-2)) });
  }
  return runs.sort((one, other) => one.order - other.order);
}

/** The median is not misled by a state whose leading error happens to be small. */
const median = <Run>(sorted: readonly Run[]): Run => sorted[sorted.length >> 1];

export default defineSchemeCheck({
  title: 'The solver has the order that it claims',
  kind: 'rate',
  claim: String.raw`Without noise, the error at a fixed time falls at least like $\tau^p$, where $p$ is the order that the solver claims.`,
  async run({ advance, order: claimed, seed, sized }) {
    // Few, smooth modes with wavenumbers near 1 make the largest errors, so that even order 6 stands clear of the slack.
    const recipes = recipesOf(
      seed,
      range(sized(11, 21)).map((n) => ({ modes: 3 + (n % 2), length: 7 + (n % 5), decay: 2, amplitude: 3 })),
    );
    const runs = await ordersOf(advance, recipes);
    if (runs.length < 3) {
      throw new NotApplicable(
        `the error is too near the stage tolerance, even in the longest steps, to show the claimed order ${claimed}`,
      );
    }
    const halfwayBelow = (p: number): Bound =>
      atLeast(p - 0.5, `halfway between the claimed order ${p} and the one below`);
    const { order, recipe } = median(runs);
    const quantity = 'the observed order, as the median over states';
    const measurement = { quantity, value: order, bound: halfwayBelow(claimed), samples: runs.length };
    const cause = `The solver claims order ${claimed} but has order ${formatNumber(Math.round(order))}: correct the claim, or check the tableau's entries to all digits.`;
    return {
      inputs: {
        'claimed order': claimed,
        N: '3 and 4',
        'dt times the fastest rate': `${LONGEST_STRIDE} and its halves`,
      },
      measurements: [
        await diagnosed(
          measurement,
          requestOf(recipe),
          [commonFault, looseStagesFault, cause],
          advance,
          recipe,
        ),
      ],
      controls: [
        {
          wrong: 'Radau IB, of order 3, claiming order 4',
          value: median(await ordersOf(builtIn('radau-ib2'), recipes.slice(0, 5))).order,
          bound: halfwayBelow(4),
        },
      ],
      notes: order > claimed + 0.5 ? ['The solver does better than it claims.'] : [],
      plots: [
        {
          title: 'Error against the number of steps',
          x: { label: 'steps', log: true },
          y: { label: 'error in the worst coefficient', log: true },
          curves: runs.map(({ errors }) => ({
            label: 'one state',
            style: 'line-points',
            x: STEPS.slice(0, errors.length),
            y: errors.map(({ error }) => error),
          })),
        },
      ],
    };
  },
});
