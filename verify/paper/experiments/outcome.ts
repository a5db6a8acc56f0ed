import type { Size } from '#spec/published';
import { formatNumber } from '#text/format';
import type { Assessment, Experiment, Run } from './experiment.js';

/** The experiment's assessment. Its first note says how the size differs from the paper's. */
export function outcomeOf(experiment: Experiment, run: Run): Assessment {
  const { size, solver } = run;
  const assessment = experiment.assess(run);
  const { inputs, notes = [] } = assessment;
  return {
    ...assessment,
    inputs: { ...spelled(size, experiment.published), method: solver.tableau.name, ...inputs },
    notes: [sizeNote(experiment, size), ...notes],
  };
}

/** Each way in which a size differs from the paper's, such as "N = 42 (paper: 170)". */
export function departures({ published }: Experiment, size: Size): string[] {
  const theirs = spelled(published, published);
  return Object.entries(spelled(size, published))
    .filter(([name, value]) => value !== theirs[name])
    .map(([name, value]) => `${name} = ${value} (paper: ${theirs[name]})`);
}

function sizeNote(experiment: Experiment, size: Size): string {
  const differences = departures(experiment, size);
  return differences.length === 0
    ? 'This is the experiment at the paper’s own size.'
    : `This is not the paper’s size: ${differences.join('; ')}. "wavecheck reproduce ${experiment.id}" runs that.`;
}

/** If the paper's figure shows one path, further paths serve only our own plots, so their number is left out. */
function spelled({ modes, dt, endTime, amplitudes, paths }: Size, published: Size): Record<string, string> {
  return {
    N: String(modes),
    τ: formatNumber(dt, 5),
    T: String(endTime),
    ε: amplitudes.join(', '),
    ...(published.paths > 1 && { paths: String(paths) }),
  };
}
