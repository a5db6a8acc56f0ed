// The evidence for a verdict, in sentences.
import { greatest, least } from '#arrays';
import type { Datum } from '#spec/schemas/judged-claims';
import { digitsBetween, formatNumber } from '#text/format';
import { rounded } from '#text/wording';
import { modesOf } from './comparison.js';
import type { Counterexample } from './counterexample.js';

export const reasonFor = {
  proved:
    'The sides are equal in exact arithmetic, for all smooth fields and all parameters that meet the assumptions.',

  hopeless: 'The ratio of the sides seems to have no bound, so that no constant would make it true.',

  holds: (count: number, resolution?: number, factor?: number): string =>
    [
      `It held on all ${count} data that were tried. That is no proof.`,
      ...(resolution
        ? [
            `A mistake of ${rounded(resolution, 1)} times the size of its terms would have been seen on half of them.`,
          ]
        : []),
      ...(factor
        ? [
            `The lesser side reached ${rounded(factor, 4)} times the greater, so with a smaller factor on the greater side it is false.`,
          ]
        : []),
    ].join(' '),

  refuted({ description, left, right, x, error }: Counterexample, isLeftOver?: boolean): string {
    const [above, below] = [left, right].map((side) =>
      formatNumber(Math.abs(side) < error ? 0 : side, digitsBetween(left, right)),
    );
    const place = x === undefined ? '' : ` at x = ${rounded(x, 4)}`;
    const values = isLeftOver
      ? `the term that is left over is ${above}`
      : `the left side is ${above} and the right ${below}`;
    return `With ${description}, ${values}${place}. The error of that computation is at most ${rounded(1.5 * error, 1)}.`;
  },
};

export function describedData(data: readonly Datum[]): string {
  const span = (values: readonly number[]): string => {
    const [low, high] = [least(values), greatest(values)].map((value) => rounded(value, 2));
    return low === high ? `= ${low}` : `from ${low} to ${high}`;
  };
  const [{ parameters, functions, states }] = data;
  const sizes = data.flatMap((datum) =>
    [datum.functions, datum.states[0].fields]
      .flatMap((series) => Object.values(series))
      .map(({ mean, cos, sin }) => Math.hypot(mean, Math.hypot(...cos, ...sin) / Math.SQRT2)),
  );
  const names = [...Object.keys(states[0].fields), ...Object.keys(functions)];
  const parts = [
    ...(names.length > 0
      ? [
          `${names.join(', ')} with up to ${greatest(data.map(modesOf))} modes and a root mean square ${span(sizes)}`,
        ]
      : []),
    `L ${span(data.map(({ length }) => length))}`,
    ...Object.keys(parameters).map((name) => `${name} ${span(data.map((datum) => datum.parameters[name]))}`),
    ...(states.length > 1 ? [`${states.length} outcomes of unequal probability under E`] : []),
  ];
  return `The data had ${parts.join('; ')}.`;
}
