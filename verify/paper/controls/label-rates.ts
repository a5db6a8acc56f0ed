import type { Labels } from '#characteristics';
import type { Solver } from '#solver';
import type { Context } from '../context.js';
import { extended } from '../forms/evidence.js';

/** The same context, but `spoil` changes the rates along characteristics after the solver has computed them. */
export function withWrongRates(context: Context, spoil: (rates: Labels, labels: Labels) => void): Context {
  const labelRates: Solver['labelRates'] = (labels, pressure, rates) => {
    context.solver.labelRates(labels, pressure, rates);
    spoil(rates, labels);
  };
  return extended(context, { solver: { ...context.solver, labelRates } });
}
