// Pins every number in a command's result, with a tolerance that suits its kind.
import { total } from '#arrays';
import type { Readings } from '#spec/schemas/baseline';
import type { Breaking, Portrait } from '#spec/schemas/breaking';
import type { Simulation } from '#spec/schemas/simulation';
import { alike, CLOSELY, mixed, printed, ROUGHLY } from './readings.js';

const READ_APART = new Set(['version', 'node', 'warnings', 'portrait', 'given']);
const ESTIMATE = /error|gap|order|needs|tail/i;

/** Along characteristics a slope near breaking magnifies round-off, and a quantile is found to half the digits. */
const ALONG_CHARACTERISTICS = 1e-7;

/** Round-off decides where a formula is cut into polynomials, and so where its labels lie. */
const FROM_A_FORMULA = 2e-6;

/** For such data, the tolerance on what depends on single labels: error estimates, and the least slope past breaking. */
const OF_ITS_LABELS = 1e-3;

/** Pins each list of numbers by itself, and the single numbers in two groups. `size` is the wave's amplitude. */
export function resultReadings(result: object, terminal: unknown, size: number): Readings {
  const { problem, portrait, probability, solution } = result as Breaking & Pick<Simulation, 'solution'>;
  const isFormula = problem.initial.expression !== undefined;
  const share = isFormula ? FROM_A_FORMULA : (solution ?? probability) ? ALONG_CHARACTERISTICS : CLOSELY;
  const roughly = isFormula ? OF_ITS_LABELS : ROUGHLY;

  const readings: Readings = {};
  const [values, estimates]: unknown[][] = [[], []];
  function sort(value: unknown, path: string): void {
    // It only repeats an option of the request.
    if (path === 'error.fixedLabels') return;
    if (!(value instanceof Object)) (ESTIMATE.test(path) ? estimates : values).push(path, value);
    else if (!isList(value)) for (const [key, part] of Object.entries(value)) sort(part, `${path}.${key}`);
    else if (ESTIMATE.test(path)) readings[path] = alike(value, roughly, 1e-6);
    else readings[path] = alike(value, isFormula && path.endsWith('Slope') ? roughly : share);
  }
  for (const [key, part] of Object.entries(result)) if (!READ_APART.has(key)) sort(part, key);
  return {
    'single numbers': mixed(values, share, 1e-2 * Math.min(size, 1) ** 2),
    'estimates of errors': mixed(estimates, roughly, 1e-6 * size),
    terminal: printed(terminal, size, isFormula && solution ? roughly : undefined),
    ...readings,
    ...(portrait && !isFormula && portraitReadings(portrait, Number(problem.length), size)),
  };
}

/** Numbers of one kind: a list, a series, a curve with its standard error, or a list of any of these. */
function isList(value: unknown): boolean {
  if (Array.isArray(value)) return typeof value[0] === 'number' || isList(value[0]);
  return value instanceof Object && ('cos' in value || ('greatest' in value && 'mean' in value));
}

/** Round-off decides which points of a wave's profile are kept, so three integrals of it are pinned instead. */
function portraitReadings(
  { profiles, characteristics, time, leastSlope }: Portrait,
  L: number,
  size: number,
): Readings {
  const integrals = profiles.flatMap(({ x, u }) =>
    [(): number => 1, Math.cos, Math.sin].map((f) => {
      const width = (j: number): number => (x[j + 1] ?? x[0] + L) - (x[j - 1] ?? x[x.length - 1] - L);
      return total(u.map((value, j) => (value * f((2 * Math.PI * x[j]) / L) * width(j)) / (2 * L)));
    }),
  );
  return {
    'portrait.time': alike([time, profiles.map((profile) => profile.time)], ROUGHLY),
    'portrait.leastSlope': alike(leastSlope, ROUGHLY),
    'portrait.characteristics': alike(characteristics, ROUGHLY),
    'portrait.profiles': alike(integrals, 2e-3, size),
  };
}
