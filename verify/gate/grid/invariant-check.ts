// The form of a check that a solver keeps an invariant exactly, and not only to the order of its scheme.
import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { atMost, isWithin, NotApplicable } from '#harness';
import { formatNumber } from '#text/format';
import { diagnosed } from '../diagnosis/hypotheses.js';
import type { Invariant, InvariantName } from '../equation/equation.js';
import { minus, type State, times, withModes } from '../equation/state.js';
import type { GateCheck } from '../suite.js';
import type { GridSubject } from './check.js';
import { type GridSolver, type GridTask, pointsIn } from './grid-solver.js';
import { gridWith } from './grids.js';
import { longSteps } from './wave-run.js';
import { roughState } from './waves.js';

const STEPS = 4;

export const INVARIANT_BOUND = atMost(1e-9, 'four steps whose equations are solved to 1e-10');

export interface ShortRun {
  readonly start: State;
  readonly end: State;
  readonly request: GridTask;
}

export interface InvariantCheck {
  readonly name: InvariantName;
  readonly claim: string;
  readonly quantity: string;
  readonly runs: number;
  /** Why there is nothing to check, for an equation that has no such invariant. */
  readonly ifNone: string;
  /** The relative change in each run. `form` says which form of the invariant that is, if there is a choice. */
  readonly changesIn: (
    runs: readonly ShortRun[],
    invariant: Invariant['of'],
  ) => { changes: number[]; form?: string };
  /** Reported unless a more basic fault is found. */
  readonly cause: string;
  /** A solver that does not keep the invariant, and what to say if even that one seems to. */
  readonly control: {
    readonly wrong: string;
    like(solver: GridSolver): GridSolver;
    readonly ifKept?: string;
  };
}

export function keepsInvariant(check: InvariantCheck): GateCheck<GridSubject> {
  const { name, claim, quantity, control } = check;
  async function worstChange(
    solver: GridSolver,
    invariant: Invariant,
    seed: number,
  ): Promise<{ value: number; request: GridTask; form?: string }> {
    const runs = await shortRuns(solver, check.runs, seed);
    const { changes, form } = check.changesIn(runs, invariant.of);
    const sizes = changes.map(Math.abs);
    const value = Math.max(...sizes);
    return { value, request: runs[Math.max(0, sizes.indexOf(value))].request, form };
  }
  return {
    title: `The solver keeps the ${name}`,
    kind: 'round-off',
    claim,
    row: ({ solver }) => solver.keeps.includes(name) && { subject: `keeps the ${name}`, claimed: 'yes' },
    async run({ solver, commonFault, seed }) {
      if (!solver.keeps.includes(name))
        throw new NotApplicable(`the solver does not say that it keeps the ${name}`);
      const start = roughState(solver, 16, new RandomStream('invariant'));
      const invariant = solver.equation.invariant(name, start);
      if (!invariant) throw new NotApplicable(check.ifNone);
      const bound = INVARIANT_BOUND;
      const { value, request, form } = await worstChange(solver, invariant, seed);
      const wrong = await worstChange(control.like(solver), invariant, seed);
      return {
        inputs: {
          kept: invariant.text,
          points: pointsIn(request.values),
          steps: request.steps,
          ...(form && { [name]: form }),
        },
        measurements: [
          await diagnosed({ quantity, value, bound, samples: check.runs }, request, [
            commonFault,
            check.cause,
          ]),
        ],
        controls: [{ wrong: control.wrong, value: wrong.value, bound }],
        undecided: isWithin(value, bound) && isWithin(wrong.value, bound) ? control.ifKept : undefined,
        measuredClaim: { measured: `changes by ${formatNumber(value, 1)}` },
      };
    },
  };
}

/** Long steps from rough states on a coarse grid, where errors are largest. For the paper's equation they are positive, negative and mixed. */
async function shortRuns(solver: GridSolver, count: number, seed: number): Promise<ShortRun[]> {
  const grid = gridWith(solver, 32);
  const stream = new RandomStream('short runs', seed);
  const runs: ShortRun[] = [];
  for (const j of range(count)) {
    const { initial: positive, given } = roughState(solver, grid.points, stream);
    const signed = [positive, times(-1, positive), minus(positive, times(0.9, withModes(positive, 0)))][
      j % 3
    ];
    // An equation of which little is known may be ill-posed on states of another sign.
    const start = solver.equation.paper ? signed : positive;
    const run = longSteps(solver, { initial: start, given }, grid, STEPS);
    runs.push({ start, end: await run.answer(grid, STEPS), request: run.request(grid, STEPS) });
  }
  return runs;
}
