import { NoAnswerError } from '#errors';
import { ensemble, type PathRunner } from '#runs/ensemble';
import type { RunKind } from '#runs/run-kind';

export interface Toy {
  sizes: number[];
  failing?: number[];
}

/** Of such different sizes that any change in the order of summation shows. */
export const toyValue = (path: number) => Math.sin(path + 1) * 10 ** (path % 7);

/** Paths of three steps, which pause whenever they may. */
export function toyPaths({ failing = [] }: Toy): PathRunner<'value', number, number> {
  return (path, { saved = 0, timeIsUp }) => {
    for (let step = saved + 1; step < 3; step++) if (timeIsUp()) return { saved: step, fraction: step / 3 };
    if (failing.includes(path)) throw new NoAnswerError('It was made to fail.');
    return { averaged: { value: [toyValue(path)] }, kept: path };
  };
}

export const TOY: RunKind<Toy, any> = {
  name: 'toy',
  writes: /^toy\.json$/,
  ensembles: (setting) =>
    setting.sizes.map((paths) => ensemble({ module: '', prepare: toyPaths, setting, paths })),
  conclude: (_setting, summaries) => summaries,
  files: (result) => ({ 'toy.json': JSON.stringify(result) }),
  text: () => '',
};
