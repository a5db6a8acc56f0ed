import { Trajectory } from '#galerkin';
import { tryUniformly } from '#paper/binding/uniform-constant';
import { trigonometricProfile } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { cubature, oneMode } from '#paper/waves/chosen-noise';
import { display } from '#spec/formulas/index';

export default defineCheck({
  title: 'The solution is continuous in time, in the mean square',
  kind: 'rate',
  claim: `For smooth data and short times, ${display('continuousInTime')} The noise allows no higher power of $t$.`,
  run(context) {
    const [initial, sigma] = [trigonometricProfile(16), oneMode(2, 1)];
    const rungs = [1e2, 1e3, 1e4, 1e5].map((x) => {
      const run = { initial, sigma, dt: 1 / x };
      const paths = cubature(run.dt).map((increments) => ({
        u: new Trajectory(context.solver, run, increments).advance().state(),
      }));
      const datum = `the trigonometric profile under noise in mode 2, at t = ${run.dt}`;
      return { x, datum, run, scopes: [{ u_0: initial, t: run.dt, 'over paths': paths }] };
    });
    const claim = {
      formula: 'continuousInTime',
      about: 'the distance from u₀',
      wrong: { 't^1.15': ['C t', 'C t^1.15'] },
    } as const;
    return { inputs: { N: initial.modes }, ...tryUniformly(context, [claim], [{ of: '1/t', rungs }]) };
  },
});
