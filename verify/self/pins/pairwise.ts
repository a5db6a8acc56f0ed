type Factors = Readonly<Record<string, readonly unknown[]>>;

export type Choice<Of extends Factors> = { readonly [Name in keyof Of]: Of[Name][number] };

/** A short list of choices, one value for each factor, in which every pair of values of two factors occurs. */
export function pairwise<const Of extends Factors>(factors: Of): Choice<Of>[] {
  const names = Object.keys(factors);
  const levels = names.map((name, factor) => factors[name].map((value, place) => ({ factor, place, value })));
  type Level = (typeof levels)[number][number];
  const all = levels.toSorted((one, other) => other.length - one.length).flat();
  const unmet = new Map(all.map((one) => [one, new Set(all.filter(({ factor }) => factor !== one.factor))]));
  const strangers = (level: Level): Set<Level> => unmet.get(level) as Set<Level>;

  const choices: Choice<Of>[] = [];
  for (const first of all) {
    for (const second of strangers(first)) {
      const row = [first, second];
      const gain = (level: Level): number => row.filter((chosen) => strangers(level).has(chosen)).length;
      for (const options of levels) {
        if (row.some((chosen) => options.includes(chosen))) continue;
        // The order rotates, so that ties favour no value.
        const turn = (choices.length * (1 + options[0].factor) + (choices.length >> 1)) % options.length;
        const turned = [...options.slice(turn), ...options.slice(0, turn)];
        row.push(turned.reduce((best, level) => (gain(level) > gain(best) ? level : best)));
      }
      for (const one of row) for (const other of row) strangers(one).delete(other);
      choices.push(Object.fromEntries(row.map(({ factor, value }) => [names[factor], value])) as Choice<Of>);
    }
  }
  return choices;
}
