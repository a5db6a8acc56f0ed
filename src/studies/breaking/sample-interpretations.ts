// What samples say about the function behind them, and how much of its slope they leave open.
import { greatest, range, total } from '#arrays';
import { sampledField, type SampleSource } from '#problem/profile/initial-source';
import { roundingErrors } from '#problem/samples/rounding';
import { dx, type Field, maxNorm, plus, wavenumber, withModes, zeroField } from '#spectral';
import { rounded } from '#text/wording';

export interface InterpretedSamples {
  /** The polynomial through the samples, without the modes that hold nothing but their rounding. */
  readonly field: Field;
  /** The same with a ripple whose slope is as large as the doubt, in two phases. */
  readonly rivals: readonly Field[];
  /** How uncertain the slope is, as a fraction of the greatest slope. */
  readonly slopeDoubt: number;
  readonly cause: string;
  readonly advice: string;
}

/** The effect of rounding on a mode, or on the slope at a point, almost never exceeds this many standard deviations. */
const DEVIATIONS = 6;

export function readSamples(source: SampleSource, length: number): InterpretedSamples {
  const { samples, jump } = source;
  const whole = sampledField(source, length);
  const rounding = roundingOf(samples);
  const threshold = DEVIATIONS * rounding * Math.sqrt(2 / samples.length);
  const size = (k: number): number => Math.hypot(whole.coefficients[2 * k], whole.coefficients[2 * k + 1]);
  const lastAbove = (level: number): number =>
    range(whole.modes + 1).findLast((k) => k === 0 || size(k) > level) ?? 0;
  const slopeIn = (from: number, to: number): number =>
    total(range(to - from).map((j) => wavenumber(whole, to - j) * size(to - j)));

  const kept = lastAbove(threshold);
  const ofNoise = threshold * Math.sqrt(total(range(kept + 3).map((k) => wavenumber(whole, k) ** 2)));
  // The next two terms bound the slope in the modes that rounding hides, and in those beyond the grid. Their factors
  // suffice for modes that fall as k⁻³, as they do at a jump of uₓₓ.
  const ofHidden = 3 * slopeIn(lastAbove(3 * threshold), kept);
  const topSixth = Math.max(0, whole.modes - Math.max(2, Math.ceil(whole.modes / 6)));
  const ofUnseen = 20 * slopeIn(Math.min(topSixth, kept), kept);

  const field = withModes(whole, kept);
  const doubt = ofNoise + ofHidden + ofUnseen;
  const isConstant = samples.every((value) => value === samples[0]);
  // The slope of a ripple is what counts, so it need not be as short as the grid, which would be costly.
  const mode = Math.min(kept + 1, Math.max(32, Math.ceil(length)));
  const rivals = [0, 1].map((phase) => {
    const ripple = zeroField({ length, modes: mode });
    ripple.coefficients[2 * mode + phase] = doubt / wavenumber(whole, mode);
    return plus(field, ripple);
  });
  const words =
    jump !== 0 ? ofJump(jump) : ofUnseen > ofNoise + ofHidden ? ofGrid(samples.length) : ofRounding(rounding);
  return { field, rivals: isConstant ? [] : rivals, slopeDoubt: doubt / maxNorm(dx(field)), ...words };
}

/** The standard deviation of a sample's error: from its digits, from single precision, or from the last bits. */
function roundingOf(samples: Float64Array): number {
  const isSingle = samples.every((value) => Math.fround(value) === value);
  const floor = 2 * Number.EPSILON * greatest(samples.map(Math.abs));
  const squares = roundingErrors([...samples]).map(
    (error, j) => Math.max(error, floor, isSingle ? 2 ** -24 * Math.abs(samples[j]) : 0) ** 2,
  );
  return Math.sqrt(total(squares) / (3 * samples.length));
}

type Words = Pick<InterpretedSamples, 'cause' | 'advice'>;

function ofJump(jump: number): Words {
  return {
    cause: `a jump of ${rounded(Math.abs(jump), 2)} between the last sample and the first`,
    advice: 'Sample periodic data, or give a pulse as an "expression" with "periodize": true.',
  };
}

function ofGrid(count: number): Words {
  return {
    cause: `features finer than the ${count} samples resolve`,
    advice: 'Sample more finely. No grid resolves a kink: give such data as an "expression" or as "peakons".',
  };
}

function ofRounding(deviation: number): Words {
  return {
    cause: `the rounding of the samples, by about ${rounded(deviation, 1)}`,
    advice: 'Write them with all their digits (%.17g), or give the data as an "expression".',
  };
}
