import {
  type Backend,
  namedTableau,
  stateOf,
  type Stepper,
  type TableauDefinition,
  tableauOf,
} from '#galerkin';
import { times } from '#spectral';
import type { Fault } from './fault.js';

function tableau(name: string, mistake: Partial<TableauDefinition> = {}): Fault['plant'] {
  return () => ({ tableau: tableauOf({ ...namedTableau(name).definition, ...mistake }) });
}

export function stepper(wrong: (right: Backend['stepper']) => Backend['stepper']): Fault['plant'] {
  return ({ backend }) => ({ backend: { ...backend, stepper: wrong(backend.stepper) } });
}

/** Replaces what a stepper does in one step, given the right step and the stepper itself. */
export function step(
  wrong: (dt: number, right: (dt: number) => void, self: Stepper) => void,
): Fault['plant'] {
  return stepper((create) => (...args) => {
    const self = create(...args);
    const right = self.step.bind(self);
    self.step = (dt) => wrong(dt, right, self);
    return self;
  });
}

export const STEP_FAULTS: readonly Fault[] = [
  {
    name: 'non-symplectic',
    description: 'The tableau is two-stage Radau IIA.',
    plant: tableau('radau-iia2'),
  },
  {
    name: 'mistyped-tableau',
    description: 'An entry of the two-stage Gauss tableau is typed with six digits.',
    plant: tableau('gauss2', {
      a: [
        ['1/4', -0.038675],
        ['1/4 + sqrt(3)/6', '1/4'],
      ],
    }),
  },
  {
    name: 'overclaimed-order',
    description: 'The method of Qin and Zhang is said to have order 4.',
    plant: tableau('qin-zhang', { order: 4 }),
  },
  {
    name: 'off-centre-stages',
    description: 'The stepper adds 0.01% to every aᵢⱼ of the tableau that it was given.',
    plant: stepper(
      (right) => (space, given, tolerance) =>
        right(space, { ...given, a: given.a.map((row) => row.map((entry) => 1.0001 * entry)) }, tolerance),
    ),
  },
  {
    name: 'loose-stages',
    description: 'The stages are solved to 1e-8 only.',
    plant: stepper((right) => (space, given) => right(space, given, 1e-8)),
  },
  {
    name: 'step-too-long',
    description: 'Each step is 0.1% longer than asked, as when T is divided by n − 1.',
    plant: step((dt, right) => right(1.001 * dt)),
  },
  {
    name: 'rescaled-energy',
    description: 'Loosely solved steps are rescaled so that the energy comes out right.',
    plant: (solver) => {
      const loose = stepper((right) => (space, given) => right(space, given, 1e-6))(solver);
      return step((dt, right, self) => {
        const before = self.normSquared();
        right(dt);
        if (before > 0)
          self.kick(times(Math.sqrt(before / self.normSquared()) - 1, stateOf(self)).coefficients);
      })({ ...solver, ...loose });
    },
  },
  {
    name: 'single-precision',
    description: 'The state is stored in single precision between steps.',
    plant: step((dt, right, self) => {
      right(dt);
      self.kick(self.state.map((value) => Math.fround(value) - value));
    }),
  },
];
