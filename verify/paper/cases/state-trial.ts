import {
  type Bound,
  type Cases,
  type Control,
  controlOverCases,
  type Measurement,
  overCases,
  type Residuals,
} from '#harness';
import { type Field, h1Norm, project } from '#spectral';
import type { Context } from '../context.js';
import { generatedState, type StateCase, stateCases } from './generated-states.js';

type Case = StateCase & { readonly fromProblem?: true };

/** `another` gives further states of the same kind, independent for different names. */
export type StateResiduals = (U: Field, another: (name: string) => Field) => Residuals;

/** Tries a claim about every state of mean zero: on the user's initial state, if any, and on generated ones. */
export class StateTrial {
  readonly inputs: Readonly<Record<string, string>>;
  private readonly cases: Cases<Case>;
  private readonly own?: Field;

  constructor({ seed, problem }: Context, size: { count: number; mostModes: number; leastModes?: number }) {
    const { count, mostModes, leastModes = 1 } = size;
    const modes = Math.max(leastModes, Math.min(mostModes, problem?.initial.modes ?? 0));
    const own = problem && project(problem.initial, modes);
    this.own = own && h1Norm(own) > 0 ? own : undefined;
    const examples: Case[] = this.own
      ? [{ fromProblem: true, modes, length: this.own.length, decay: 1, amplitude: 1, key: 0 }]
      : [];
    this.cases = { arbitrary: stateCases(mostModes, leastModes), count, seed, examples };
    this.inputs = {
      N: `${leastModes} to ${mostModes}`,
      L: '0.1 to 2000',
      'size of mode k': 'k⁰, k⁻¹ or k⁻²',
      ...(this.own && { 'also tried': `modes 1 to ${modes} of the problem's initial state` }),
    };
  }

  measure(bound: Bound, residualsOf: StateResiduals): Measurement[] {
    return overCases(this.cases, bound, (given) => this.evaluate(given, residualsOf));
  }

  control(wrong: string, bound: Bound, residualsOf: StateResiduals): Control {
    return controlOverCases(wrong, this.cases, bound, (given) => this.evaluate(given, residualsOf));
  }

  private evaluate(given: Case, residualsOf: StateResiduals): Residuals {
    const U = given.fromProblem && this.own ? this.own : generatedState(given);
    return residualsOf(U, (name) => generatedState(given, name));
  }
}
