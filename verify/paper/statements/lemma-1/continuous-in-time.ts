import { Trajectory } from '#galerkin';
import type { Example } from '#paper/binding/example';
import { trigonometricProfile } from '#paper/cases/paper-data';
import { estimates } from '#paper/forms/estimates';
import { cubature, oneMode } from '#paper/waves/chosen-noise';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';

const MODES = 16;

function afterOneStep(solver: Solver, t: number): Example {
  const run = { initial: trigonometricProfile(MODES), sigma: oneMode(2, 1), dt: t };
  const paths = cubature(t).map((increments) => ({
    u: new Trajectory(solver, run, increments).advance().state(),
  }));
  const datum = `the trigonometric profile under noise in mode 2, at t = ${t}`;
  return { datum, run, scopes: [{ u_0: run.initial, t, 'over paths': paths }] };
}

export default estimates({
  title: 'The solution is continuous in time, in the mean square',
  kind: 'rate',
  claim: `For smooth data and short times, ${display('continuousInTime')} The noise allows no higher power of $t$.`,
  openConstants: [
    {
      formula: 'continuousInTime',
      about: 'the distance from u₀',
      along: ({ solver }) => [
        { of: '1/t', examples: [1e2, 1e3, 1e4, 1e5].map((x) => ({ x, ...afterOneStep(solver, 1 / x) })) },
      ],
      wrongTexts: { 't^1.15': ['C t', 'C t^1.15'] },
    },
  ],
  inputs: { N: MODES },
});
