// TRANSITIONAL: use `holds` of forms/holds.ts with `states` of cases/states.ts.
import fc from 'fast-check';
import type { FormulaBook } from '#algebra';
import {
  type Bound,
  type Cases,
  type Control,
  controlOverCases,
  type Measurement,
  overCases,
  type Residuals,
} from '#harness';
import { type Field, h1Norm, project, toSeries } from '#spectral';
import type { Context } from '../context.js';
import { generatedState, type StateCase, stateCases, stepOfStiffness } from './generated-states.js';

type Case = StateCase & { readonly fromProblem?: true };

/** `another` gives further states of the same kind, independent for different names. */
export type StateResiduals = (U: Field, another: (name: string) => Field) => Residuals;

/** Tries a claim about every state of mean zero: on the user's initial state, if any, and on generated ones. */
export class StateTrial {
  readonly inputs: Readonly<Record<string, string>>;
  private readonly cases: Cases<Case>;
  private readonly own?: Field;
  private readonly formulas: FormulaBook;

  constructor(
    { seed, problem, formulas }: Context,
    size: { count: number; mostModes: number; leastModes?: number },
  ) {
    const { count, mostModes, leastModes = 1 } = size;
    this.formulas = formulas;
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

  /** As `measure`, for residuals of the check's formulas. A state that refutes one comes with it as a problem. */
  judge(bound: Bound, residualsUnder: (formulas: FormulaBook) => StateResiduals): Measurement[] {
    // Only the run's own texts are reported, so a mutant's failure is not shrunk.
    const unshrunk = { ...this.cases, arbitrary: fc.noShrink(this.cases.arbitrary) };
    let judgings = 0;
    return this.formulas.judged((formulas) => {
      const residualsOf = residualsUnder(formulas);
      const cases = judgings++ === 0 ? this.cases : unshrunk;
      return overCases(cases, bound, (given) => this.evaluate(given, residualsOf)).map((measurement) =>
        this.withProblem(measurement),
      );
    });
  }

  private withProblem(measurement: Measurement): Measurement {
    const counterexample = measurement.counterexample as { case: Case } | undefined;
    if (!counterexample) return measurement;
    const U = this.stateOf(counterexample.case);
    const dt = stepOfStiffness(U, 0.25);
    const problem = { length: U.length, modes: U.modes, initial: toSeries(U), dt, endTime: 10 * dt };
    return { ...measurement, counterexample: { ...counterexample, problem } };
  }

  private stateOf(given: Case): Field {
    return given.fromProblem && this.own ? this.own : generatedState(given);
  }

  control(wrong: string, bound: Bound, residualsOf: StateResiduals): Control {
    return controlOverCases(wrong, this.cases, bound, (given) => this.evaluate(given, residualsOf));
  }

  private evaluate(given: Case, residualsOf: StateResiduals): Residuals {
    return residualsOf(this.stateOf(given), (name) => generatedState(given, name));
  }
}
