import { InputError } from '#errors';
import { FIGURE_IDS, type FigureId } from '#spec/schemas/reproduction';
import { didYouMean } from '#text/suggest';
import { convergence } from './convergence/convergence.js';
import { energyGrowth } from './energy/energy-growth.js';
import type { Experiment } from './experiment.js';
import { profiles } from './pulse/profiles.js';
import { surfaces } from './pulse/surfaces.js';

export const EXPERIMENTS: Readonly<Record<FigureId, Experiment>> = {
  'fig-4.1': convergence,
  'fig-4.2': energyGrowth,
  'fig-4.3': profiles,
  'fig-4.4': surfaces,
};

/** The figures that a user's list names, in the paper's order. "4.1" is short for "fig-4.1", and none means all. */
export function selectFigures(names: readonly string[]): FigureId[] {
  const wanted = names.map((name) => {
    const id = FIGURE_IDS.find((known) => known === name || known === `fig-${name}`);
    if (id) return id;
    const hint = didYouMean(name, FIGURE_IDS);
    throw new InputError(`There is no figure "${name}".${hint} The figures are ${FIGURE_IDS.join(', ')}.`);
  });
  return FIGURE_IDS.filter((id) => wanted.length === 0 || wanted.includes(id));
}
