import type { Splitting } from '#galerkin';
import { fromSeries, minus, valueAt } from '#spectral';
import type { WrongParts } from '../forms/holds.js';

export const noiseFirst: WrongParts = ({ splittings }) => {
  const lie: Splitting = (flows, dt) => {
    flows.stochastic(dt);
    flows.deterministic(dt);
  };
  return { splittings: { ...splittings, lie } };
};

export const pNotUpdated: WrongParts = ({ addNoiseToFiveFields: add }) => ({
  addNoiseToFiveFields: (z, g) => add(z, g).with(4, z[4]),
});

/** The noise for φ is the integral from x = 0, and not the antiderivative of mean zero. */
export const phiGainsAMean: WrongParts = ({ addNoiseToFiveFields: add }) => ({
  addNoiseToFiveFields(z, g) {
    const moved = add(z, g);
    const mean = valueAt(minus(moved[1], z[1]), 0);
    return moved.with(1, minus(moved[1], fromSeries(g.length, { mean })));
  },
});
