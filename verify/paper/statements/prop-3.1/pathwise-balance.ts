import type { Scope } from '#algebra';
import { greatest } from '#arrays';
import type { NoisyStep } from '#galerkin';
import { paths, SPLITTING_NAMES, stepsOf } from '#paper/cases/paths';
import { wrongMethod } from '#paper/controls/methods';
import { holds } from '#paper/forms/holds';
import { afterSteps } from '#paper/measures/residuals';
import { display } from '#spec/formulas/index';

/** The symbols of the balance for each time that a step adds noise: once in the paper's splitting, twice in Strang's. */
function scopesOf({ start, deterministic, kicks, end }: NoisyStep): Scope[] {
  const last = { U: deterministic.start, Ubar: deterministic.end, Unext: end, g: kicks.at(-1) };
  if (kicks.length === 1) return [{ ...last, U: start }];
  return [{ U: start, Ubar: start, Unext: deterministic.start, g: kicks[0] }, last];
}

export default holds({
  title: 'The energy balances on every path',
  needs: ['nontrivial'],
  claim: `In every step of every path, with $g$ the noise that is added, ${display('energyBalance')} Under Strang's splitting this holds for each half of the noise.`,
  on: paths({
    modes: [42, 170],
    steps: [200, 3000],
    mostModes: [512, 1024],
    controlSteps: 5,
    splittings: SPLITTING_NAMES,
    run: (solver, scenario, seed) =>
      stepsOf(solver, scenario, seed).map((step) => ({
        scopes: scopesOf(step),
        splitting: scenario.splitting,
      })),
  }),
  residuals: ({ scopes, splitting, formulas }) => ({
    [`relative defect of a step, splitting ${splitting}`]: greatest(
      scopes.map((scope) => formulas.excess('energyBalance', scope)),
    ),
  }),
  within: ({ modes }) => afterSteps(1, modes),
  controls: [
    wrongMethod('radau-iia2'),
    {
      wrong: "Itô's term |G ΔW|² too small by one part in a million",
      formulas: { energyBalance: 'normH1(Unext)^2 = normH1(U)^2 + 2 h1(Ubar, g) + 0.999999 normH1(g)^2' },
    },
  ],
});
