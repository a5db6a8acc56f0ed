// What a solver may add in place of G_N ΔW, each tested against what it did add.
import { range } from '#arrays';
import { Comparison } from '#gate/diagnosis/comparison';
import { factorText, type Hypothesis } from '#gate/diagnosis/hypotheses';
import { filtered, largest, modesText, withPartsSwapped } from '#gate/diagnosis/modes';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { type Field, fromSeries, times, toSeries, wavenumber } from '#spectral';
import type { Request } from '../request.js';

export function otherKicks(request: Request, kick: Comparison): Hypothesis[] {
  return [...wrongFormulas(request, kick), ...wrongModes(request, kick)];
}

function wrongFormulas({ dt, length, sigma }: Request, kick: Comparison): Hypothesis[] {
  const g = kick.expected;
  const Λ = (k: number, L: number = length): number => 1 / (1 + wavenumber({ length: L }, k) ** 2);
  const { cos, sin } = toSeries(g);
  const shift = Math.sqrt(length / PAPER_LENGTH);
  const models: Record<string, Field> = {
    'The increments for cos and sin are taken for each other.': withPartsSwapped(g),
    'The sines of the noise have the wrong sign.': fromSeries(length, {
      cos,
      sin: sin.map((value) => -value),
    }),
    'The sines get no noise.': fromSeries(length, { cos }),
    'The cosines get no noise.': fromSeries(length, { sin }),
    "The sines get the cosines' increments.": fromSeries(length, { cos, sin: cos }),
    'The increments are multiplied by √dt, but they have the variance dt already.': times(Math.sqrt(dt), g),
    'The increments are multiplied by dt, but they are to be added as they are.': times(dt, g),
    'The factor √(2/L) is missing from the noise.': times(Math.sqrt(length / 2), g),
    'The factor √(2/L) of the noise has 2π in place of the length.': times(shift, g),
    'Λ = 1/(1 + μₘ²) is missing from the noise.': filtered(g, (k) => 1 / Λ(k)),
    'Λ is applied to the noise twice: sigma does not contain it.': filtered(g, Λ),
    'Λ in the noise has the mode number m in place of the wavenumber 2πm/length.': filtered(
      g,
      (k) => Λ(k, PAPER_LENGTH) / Λ(k),
    ),
    'The noise is that of the length 2π whatever the request says.': filtered(
      g,
      (k) => (shift * Λ(k, PAPER_LENGTH)) / Λ(k),
    ),
    'Λ in the noise is that of the mode below: sigma[0] belongs to mode 1.': filtered(
      g,
      (k) => Λ(k - 1) / Λ(k),
    ),
    'sigma is squared, but it is a standard deviation and not a variance.': filtered(
      g,
      (k) => sigma[k - 1] ?? 0,
    ),
  };
  const factor = kick.factor();
  return [
    kick.causeAmong(models),
    factor !== undefined && `The noise is ${factorText(factor)} times what it should be.`,
  ];
}

function wrongModes({ sigma }: Request, kick: Comparison): Hypothesis[] {
  const [wrong, factor] = [kick.wrongModes(), kick.modeFactors()];
  const forced = Math.min(sigma.length, kick.expected.modes);
  const unforced = range(kick.expected.modes + 1).filter((k) => k > 0 && !sigma[k - 1]);
  return [
    wrong.every((k) => unforced.includes(k)) &&
      `There is noise in ${modesText(wrong)}, for which sigma gives none.`,
    factor &&
      wrong.every((k) => Math.abs(factor(k)) < 1e-6) &&
      `There is no noise in ${modesText(wrong)} of ${forced}: every mode up to min(N, length of sigma) must get it.`,
    factor &&
      kick.error > 1e-6 * largest(kick.expected) &&
      `The noise has the wrong strength in ${modesText(wrong)}: ${factorText(factor(wrong[0]))} times the right one in mode ${wrong[0]}.`,
  ];
}
