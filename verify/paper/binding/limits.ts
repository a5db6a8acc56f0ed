// What a finite run can say of a limit. The values come from times or sizes that span several decades.
import type { Scope } from '#algebra';
import { greatest } from '#arrays';

/** Over the second half of the values, a bounded quantity grows by less than this factor, and a power by far more. */
const GROWTH = 4;

/** The last value, or an infinity if the values run away. */
function limitOf(values: readonly number[]): number {
  const last = values[values.length - 1];
  const early = greatest(values.slice(0, Math.ceil(values.length / 2)).map(Math.abs));
  return Math.abs(last) > GROWTH * early ? last * Infinity : last;
}

/** The meaning of lim, sup and inf in a scope whose members 'over t' approach the limit. */
export const LIMITS: Scope = {
  'lim()': limitOf,
  'liminf()': limitOf,
  'limsup()': limitOf,
  'sup()': (values: number[]) => Math.max(...values, limitOf(values)),
  'inf()': (values: number[]) => Math.min(...values, limitOf(values)),
};

/** For the scope of a single time, in which sup and inf are taken over x and involve no limit. */
export const NO_LIMITS: Scope = {
  'sup()': (values: number[]) => Math.max(...values),
  'inf()': (values: number[]) => Math.min(...values),
};

export const HOW_LIMITS_ARE_READ = `A quantity counts as infinite if it ends over ${GROWTH} times as large as it was anywhere in the first half of the approach.`;
