// Do a solver's answers tend to the true solution? And could we tell if they tended to that of a near miss, which is
// an equation that is only slightly wrong?
import { greatest, range } from '#arrays';
import { atMost, type Outcome } from '#harness';
import type { Plot } from '#spec/schemas/plot';
import { diagnosed, type Hypothesis } from '../diagnosis/hypotheses.js';
import { maxNorm, minus, plus, type State, withModes } from '../equation/state.js';
import { type Answer, limitOf, LOW_MODES } from './extrapolation.js';
import type { GridTask } from './grid-solver.js';
import { type Grid, gridsFrom } from './grids.js';
import { WaveRun } from './wave-run.js';

/** The error, relative to max|u|, that a solver with a tolerance of 1e-9 a step may gather in a run. */
const FLOOR = 2e-7;

/** The allowance is one of these times the limit's uncertainty. They run from a third, which suits order 2, up to 3. */
const FACTORS = range(13).map((j) => 3 / 1.2 ** (12 - j));

const bound = atMost(
  1,
  `the allowance is at most three times what the last refinement moved the extrapolated limit (as little as a third of it where that is met), plus ${FLOOR} of max|u| for tolerances`,
);

export interface Target {
  readonly run: WaveRun;
  readonly label: string;
  readonly solution: State;
  /** What each near miss would add to the solution, by its name. */
  readonly nearMisses: Readonly<Record<string, State>>;
  /** A fixed number of steps. Without it they grow with the number of points. */
  readonly steps?: number;
  /** What is held to the solution, if that is not the run's own answer. */
  readonly answer?: (grid: Grid, steps: number) => Promise<State>;
}

/** How close the solver's answers for one target come to its solution. */
export interface Approach extends Target {
  readonly answers: readonly Answer[];
  readonly limit: State;
  readonly allowance: number;
  /** The limit's distance from the solution, over the allowance. */
  readonly miss: number;
  readonly request: GridTask;
}

export interface LimitStudy {
  readonly approaches: readonly Approach[];
  readonly worst: Approach;
  /** Set if the limit is right as far as can be told, but a near miss would not show. */
  readonly undecided?: string;
}

interface Level {
  readonly grid: Grid;
  /** How many times more steps than the grid needs. */
  readonly refinement: number;
}

const LEAST_POINTS = 256;

/** Refines until the verdict is clear or the grids run out. Each round refines the cheapest target that could settle it. */
export async function limitStudy(targets: readonly Target[]): Promise<LimitStudy> {
  const grids = gridsFrom(targets[0].run.solver, 32);
  const levels =
    grids.length > 2
      ? grids.map((grid) => ({ grid, refinement: 1 }))
      : range(5).map((j) => ({ grid: grids[grids.length - 1], refinement: 2 ** j }));
  const deepEnough = levels.findIndex(({ grid, refinement }) => grid.points * refinement >= LEAST_POINTS);
  const first = deepEnough < 0 ? levels : levels.slice(0, Math.max(3, deepEnough + 1));
  const approaches: Approach[] = [];
  for (const target of targets) approaches.push(await approachTo(target, first));
  for (;;) {
    const study = studyOf(approaches);
    const { worst } = study;
    const unseen = unseenBy(approaches);
    const candidates =
      worst.miss > 1
        ? [worst]
        : unseen
          ? approaches.toSorted((one, other) => visibility(other, unseen) - visibility(one, unseen))
          : [];
    const [next] = candidates
      .filter(({ answers }) => answers.length < levels.length)
      .sort((one, other) => one.answers.length - other.answers.length);
    if (!next || worst.miss > 10) return study;
    approaches[approaches.indexOf(next)] = await approachTo(next, levels.slice(0, next.answers.length + 1));
  }
}

/** What a near miss would move the limit by, in allowances. */
function visibility({ nearMisses, allowance }: Approach, name: string): number {
  return maxNorm(withModes(nearMisses[name], LOW_MODES)) / allowance;
}

/**
 * A near miss that could pass, if there is one. A solver with that mistake has its limit within one allowance of the
 * wrong solution, so it is sure to fail only if the two solutions are two allowances apart.
 */
function unseenBy(approaches: readonly Approach[]): string | undefined {
  return Object.keys(approaches[0].nearMisses).find((name) =>
    approaches.every((one) => !(visibility(one, name) >= 2)),
  );
}

async function approachTo(target: Target, levels: readonly Level[]): Promise<Approach> {
  const { run, solution, answer = run.answer.bind(run) } = target;
  const stepsAt = ({ grid, refinement }: Level): number => target.steps ?? refinement * run.stepsOn(grid);
  const answers: Answer[] = [];
  for (const level of levels) {
    const spacing = 1 / (level.grid.points * level.refinement);
    answers.push({ spacing, end: await answer(level.grid, stepsAt(level)) });
  }
  const last = levels[levels.length - 1];
  const errorOf = (u: State): number => maxNorm(withModes(minus(u, solution), LOW_MODES));
  const [before, now] = answers.slice(-2).map(({ end }) => errorOf(end));
  const isOnOneGrid = last.refinement > 1;
  // Answers that are far off and come no nearer have no limit to be uncertain about.
  const isStalled = !isOnOneGrid && now > 1e-3 * run.size && now > 0.9 * before;
  const { field, uncertainty } = limitOf(answers);
  const limit = isStalled ? withModes(answers[answers.length - 1].end, LOW_MODES) : field;
  const certain =
    FLOOR * run.size + (isOnOneGrid ? Math.min(errorOf(limit), errorOfGrid(target, last.grid)) : 0);
  // A narrow allowance lets a right solver pass on a coarser grid. Only the widest can fail it.
  const allowances = FACTORS.map((factor) => certain + (isStalled ? 0 : factor * uncertainty));
  const allowance = allowances.find((one) => errorOf(limit) <= one) ?? greatest(allowances);
  const request = run.request(last.grid, stepsAt(last));
  return { ...target, answers, limit, allowance, miss: errorOf(limit) / allowance, request };
}

/** A generous bound on the error of a grid that cannot be refined: 10 (κh)^order of the wave's change, with κ of mode 3. */
function errorOfGrid({ run: { solver, wave }, solution }: Target, { points }: Grid): number {
  const κh = (6 * Math.PI) / points;
  return 10 * κh ** Math.min(solver.spaceOrder, 6) * maxNorm(minus(solution, wave.initial));
}

function studyOf(approaches: readonly Approach[]): LimitStudy {
  const worst = approaches.reduce((one, other) => (other.miss > one.miss ? other : one));
  const unseen = worst.miss <= 1 ? unseenBy(approaches) : undefined;
  return {
    approaches,
    worst,
    undecided:
      unseen &&
      `The answers fit the solution, but too roughly to tell it from ${unseen}. Finer grids would settle it.`,
  };
}

/** The study as a check reports it. The hypotheses explain a limit that is wrong. */
export async function limitOutcome(
  { approaches, worst, undecided }: LimitStudy,
  hypotheses: readonly Hypothesis[],
): Promise<Omit<Outcome, 'inputs'>> {
  const quantity = "the distance of the answers' limit from the solution, over its allowance";
  const measurement = { quantity, value: worst.miss, bound, samples: approaches.length };
  const missOf = ({ limit, solution, nearMisses, allowance }: Approach, name: string): number =>
    maxNorm(withModes(minus(limit, plus(solution, nearMisses[name])), LOW_MODES)) / allowance;
  const controls = Object.keys(worst.nearMisses).map((name) => ({
    wrong: `the same answers, held to ${name}`,
    value: greatest(approaches.map((approach) => missOf(approach, name))),
    bound,
  }));
  return {
    measurements: [await diagnosed(measurement, worst.request, hypotheses)],
    // A wrong solver may well be one of the near misses, which says nothing against the check.
    controls: controls.filter(({ value }) => worst.miss <= 1 || value > 1),
    undecided,
  };
}

export function limitPlot({ approaches }: LimitStudy): Plot {
  return {
    title: 'Distance from the solution',
    caption: `In the first ${LOW_MODES} modes, relative to max|u|.`,
    x: { label: 'resolution', log: true },
    y: { label: 'distance', log: true },
    curves: approaches.flatMap(({ label, run, answers, solution }) => {
      const x = answers.map(({ spacing }) => Math.round(1 / spacing));
      const distance = (u: State): number =>
        Math.max(maxNorm(withModes(minus(u, solution), LOW_MODES)) / run.size, Number.EPSILON);
      const limits = answers.slice(1).map((_, j) => limitOf(answers.slice(0, j + 2)).field);
      return [
        { label, style: 'line-points', x, y: answers.map(({ end }) => distance(end)) },
        { label: `${label}, extrapolated`, style: 'dashed', x: x.slice(1), y: limits.map(distance) },
      ];
    }),
  };
}
