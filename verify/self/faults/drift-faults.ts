import { accumulate } from '#arrays';
import { backendOver, type Drift } from '#galerkin';
import { driftFrom, driftOnGrid } from '#paper/controls/drifts';
import { dx, type Field, lambda, powerOfTwoAtLeast, project, type Space, square, times } from '#spectral';
import type { Fault } from './fault.js';

/** Replaces the drift by one made from the right one. */
function drift(wrong: (space: Space, right: (space: Space) => Drift) => Drift): Fault['plant'] {
  return ({ backend }) => ({ backend: backendOver((space) => wrong(space, backend.drift)) });
}

/** Changes each coefficient of the right drift, knowing its mode k and the state's own coefficient. */
function eachMode(
  change: (value: number, k: number, space: Space, ofState: number) => number,
): Fault['plant'] {
  return drift((space, right) => {
    const F = right(space);
    return (state, out) => {
      F(state, out);
      for (let j = 2; j < out.length; j++) out[j] = change(out[j], j >> 1, space, state[j]);
    };
  });
}

function extraTerm(term: (u: Field) => Field): Fault['plant'] {
  return drift((space, right) => {
    const [F, extra] = [right(space), driftFrom(space, (u) => project(term(u), u.modes))];
    const added = new Float64Array(2 * space.modes + 2);
    return (state, out) => {
      F(state, out);
      extra(state, added);
      accumulate(out, 1, added);
    };
  });
}

/** The drift on a grid whose size is a wrong function of N. */
function onGrid(points: (modes: number) => number): Fault['plant'] {
  return drift((space, right) =>
    points(space.modes) > 3 * space.modes
      ? right(space)
      : driftFrom(space, (u) => driftOnGrid(u, points(u.modes))),
  );
}

export const DRIFT_FAULTS: readonly Fault[] = [
  {
    name: 'aliasing',
    description: 'Products are formed on the least power of two that holds 2N + 1 points.',
    plant: onGrid((modes) => powerOfTwoAtLeast(2 * modes + 1)),
  },
  {
    name: 'aliasing-by-one',
    description: 'The grid has 3N points in place of 3N + 1 whenever N is a power of two up to 64.',
    plant: onGrid((modes) => (modes <= 64 && modes === powerOfTwoAtLeast(modes) ? 3 * modes : Infinity)),
  },
  { name: 'double-drift', description: 'The drift is 2F.', plant: eachMode((value) => 2 * value) },
  { name: 'negated-drift', description: 'The drift is −F.', plant: eachMode((value) => -value) },
  { name: 'zero-drift', description: 'The drift is zero.', plant: eachMode(() => 0) },
  {
    name: 'drift-scale',
    description: 'The drift is too large by one part in a million.',
    plant: eachMode((value) => 1.000001 * value),
  },
  {
    name: 'slope-coefficient',
    description: 'The pressure has 0.55 uₓ² for ½uₓ².',
    plant: extraTerm((u) => times(-0.05, dx(lambda(square(dx(u)))))),
  },
  {
    name: 'pressure-sign',
    description: 'In the pressure, u² has the wrong sign.',
    plant: extraTerm((u) => times(2, dx(lambda(square(u))))),
  },
  {
    name: 'top-mode-dropped',
    description: 'The loop over the modes of the drift stops at N − 1.',
    plant: eachMode((value, k, { modes }) => (k === modes ? 0 : value)),
  },
  {
    name: 'spectral-filter',
    description: 'An exponential filter of order 36 damps the drift.',
    plant: eachMode((value, k, { modes }) => value * Math.exp(-36 * (k / modes) ** 36)),
  },
  {
    name: 'viscosity',
    description: 'A viscosity of 1e-9 is added for stability.',
    plant: eachMode((value, k, _space, ofState) => value - 1e-9 * k * k * ofState),
  },
  {
    name: 'drift-length-ignored',
    description: 'The drift takes the length to be 2π.',
    plant: drift(({ modes }, right) => right({ modes, length: 2 * Math.PI })),
  },
  {
    name: 'mean-ignored',
    description: 'The drift leaves out the mean of the state.',
    plant: drift((space, right) => {
      const F = right(space);
      return (state, out) => F(state.with(0, 0), out);
    }),
  },
];
