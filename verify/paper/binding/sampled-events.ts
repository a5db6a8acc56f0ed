// A formula with probabilities, on a sample of paths. An event that was not seen may still have a small probability.
import { type FormulaBook, holds, nodesOf, parse, type Scope, spelling } from '#algebra';
import { atMost, FALSE_ALARM_RATE, type Measurement } from '#harness';
import { binomialInterval } from '#runs/estimates/binomial-interval';
import type { FormulaName } from '#spec/formulas/index';

/** The formula is evaluated at both ends of each confidence interval, so the work doubles with each event. */
const MOST_EVENTS = 6;

/** Refutes a relation that fails throughout the confidence intervals. `paths` is ∞ where the one path is certain. */
export function onSampledEvents(
  formulas: FormulaBook,
  name: FormulaName,
  scope: Scope,
  paths: number,
): Measurement[] {
  const calls = nodesOf(parse(formulas.text(name))).filter(
    (node) => node.type === 'call' && node.name === 'Prob',
  );
  const events = [...new Set(calls.map(spelling))].slice(0, MOST_EVENTS);
  const intervals = events.map((event) => {
    const share = formulas.with({ [name]: `${event} >= 0` }).links(name, scope)[0].left;
    const { lower, upper } =
      paths < Infinity
        ? binomialInterval(Math.round(share * paths), paths, 1 - FALSE_ALARM_RATE)
        : { lower: share, upper: share };
    return [event, [lower, upper]] as const;
  });
  const corners = intervals
    .reduce<Scope[]>(
      (scopes, [event, ends]) => scopes.flatMap((one) => ends.map((end) => ({ ...one, [event]: end }))),
      [scope],
    )
    .map((corner) => formulas.with().links(name, corner));
  // The sample itself shows whether an event has a meaning: a link without one counts as met, with a doubt.
  const missed = formulas
    .links(name, scope)
    .filter(
      (link, k) =>
        !holds(link) &&
        corners.every((links) => links.at(k) && !holds(links[k]) && links[k].gap * link.gap >= 0),
    );
  if (missed.length === 0 && !corners.flat().every(holds))
    formulas.doubt(
      name,
      `${paths} paths can neither confirm nor refute it. An event that was not seen refutes nothing.`,
    );
  return [
    {
      quantity: 'the relations that fail for every probability in its confidence interval',
      value: missed.length,
      bound: { ...atMost(0, 'the intervals are exact'), falseAlarmRate: FALSE_ALARM_RATE },
      samples: paths < Infinity ? paths : 1,
      detects: 'a probability that lies outside its confidence interval',
      counterexample: { 'confidence intervals': Object.fromEntries(intervals) },
    },
  ];
}
