import type { Convergence, Order } from '#spec/schemas/convergence';
import { counted } from '#text/format';
import { rounded } from '#text/wording';

/** The answers in words, by what they answer. */
export function answersOf({
  error,
  size,
  roundOff = 0,
  strongOrder,
  weakOrder,
  needs,
  problem,
}: Convergence): Record<string, string> {
  const errorText = (value: number | null): string => {
    if (value === null) return 'unknown';
    if (value < roundOff) return `under ${rounded(roundOff, 2)}, where round-off hides it`;
    return `${rounded(value, 2)}${size > 0 ? ` (${rounded(value / size, 2)} of the solution)` : ''}`;
  };
  return {
    [`error from dt = ${rounded(Number(problem.dt))}`]: errorText(error.time),
    [`error from N = ${problem.modes}`]: errorText(error.modes),
    'strong order': orderText(strongOrder),
    ...(weakOrder && { 'weak order': orderText(weakOrder) }),
    ...(needs && { [`an error of ${rounded(needs.tolerance)} needs`]: needsText(needs) }),
  };
}

export function convergenceText(result: Convergence): string {
  const sample = result.weakOrder
    ? `, as a root mean square over ${counted(Number(result.problem.paths), 'path')}`
    : '';
  return [
    `How far the state at t = ${result.problem.endTime} is from the limit, in L2${sample}:`,
    ...Object.entries(answersOf(result)).map(([question, answer]) => `  ${question.padEnd(26)} ${answer}`),
  ].join('\n');
}

function orderText({ estimate, lower, upper, unknown }: Order): string {
  if (estimate === null || lower === null || upper === null) return `unknown: ${unknown}`;
  // Rounded outward, so that the printed interval is no narrower than the computed one.
  const [from, to] = [Math.floor(100 * lower), Math.ceil(100 * upper)].map((end) => (end / 100).toFixed(2));
  return `${estimate.toFixed(2)} (from ${from} to ${to})`;
}

function needsText({ dt, modes }: NonNullable<Convergence['needs']>): string {
  const beyond = 'that no run has confirmed';
  return `${dt === null ? `a dt ${beyond}` : `"dt": ${dt}`} and ${modes === null ? `modes ${beyond}` : `"modes": ${modes}`}`;
}
