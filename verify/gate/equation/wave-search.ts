// Data for an equation of which nothing is known. Of several that meet the assumptions, those are taken in which the
// weakest term does most.
import { greatest, range, total } from '#arrays';
import { NoAnswerError } from '#errors';
import { RandomStream } from '#galerkin';
import { type Equation, type Given, type Start, type Wave, type WaveName, withFactor } from './equation.js';
import { isIllPosed, rateOf } from './linearisation.js';
import { alongPath, solutionOf } from './reference.js';
import { SHAPES, SMOOTH, withPhases } from './shapes.js';
import { combination, l2Norm, lengthOf, maxNorm, minus, type State, withModes } from './state.js';

/** What a file leaves open. */
export interface OpenData {
  readonly parameters: readonly { readonly name: string; readonly isPositive: boolean }[];
  readonly functions: readonly string[];
  /** Data that are known to meet the assumptions, for when no draw does. */
  readonly admitted: readonly Start[];
  /** With the parameters and functions that the file fixes. */
  readonly completed: (start: Start) => Given;
}

/** The sizes of open parameters. They differ from wave to wave, and are far enough from 1 to tell α from α². */
const PARAMETERS = { low: [0.3, 0.5], high: [1.25, 1.6], positive: [0.55, 0.8] };

const [CANDIDATES, MOST_DRAWS] = [10, 200];

/** After so many draws, signs and sizes are drawn more and more freely, to meet the assumptions. */
const PLAIN_DRAWS = 12;

/** A wave is followed while its third mode turns by this angle, which is about a third of a steepening time. */
const ANGLE = 0.7;

export class WaveSearch {
  private readonly found = new Map<string, Wave>();

  constructor(
    private readonly equation: Pick<Equation, 'fields' | 'terms' | 'noises' | 'drift' | 'kicks' | 'admits'>,
    private readonly open: OpenData,
  ) {}

  wave(name: WaveName, length: number | undefined, seed: number): Wave {
    const key = `${name} ${length} ${seed}`;
    const wave = this.found.get(key) ?? this.best(name, length, new RandomStream(name, seed));
    this.found.set(key, wave);
    return wave;
  }

  stream(direction: 1 | -1, length: number | undefined): Start {
    const { initial, given } = this.wave(direction > 0 ? 'positive' : 'high', length, 0);
    const uniform = { initial: withModes(initial, 0), given };
    return this.equation.admits(uniform) ? uniform : { initial, given };
  }

  private best(name: WaveName, length: number | undefined, stream: RandomStream): Wave {
    const waves: Wave[] = [];
    for (let draw = 0; draw < MOST_DRAWS && waves.length < CANDIDATES; draw++) {
      const start = this.drawn(name, length, Math.max(0, draw - PLAIN_DRAWS) / MOST_DRAWS, stream);
      if (this.hasRoom(start)) waves.push(...this.timed(start));
    }
    const others = this.open.admitted.filter(
      ({ initial }) => (length ?? lengthOf(initial)) === lengthOf(initial),
    );
    const candidates =
      waves.length > 0
        ? waves
        : others.flatMap((one) => this.timed({ ...one, given: this.open.completed(one) }));
    const ranked = candidates
      .map((wave) => ({ wave, faintness: this.faintness(wave) }))
      .sort((one, other) => one.faintness - other.faintness);
    for (const { wave } of ranked.slice(0, 3))
      for (const shorter of [1, 2, 4, 16].map((part) => ({ ...wave, time: wave.time / part })))
        if (this.staysSmooth(shorter)) return shorter;
    throw new NoAnswerError(
      candidates.length > 0
        ? 'No reference solution can be trusted: on all the data that were tried, the solution does not stay smooth.'
        : 'No reference solution can be trusted: on all the data that were tried, the equation has no value or is ill-posed, ' +
            'in that short waves grow the faster the shorter they are. If it needs a sign or a bound, put that under "assume".',
    );
  }

  private drawn(name: WaveName, only: number | undefined, freedom: number, stream: RandomStream): Start {
    const between = (low: number, high: number): number => low * (high / low) ** stream.uniform();
    const freely = (): number => between(300 ** -freedom, 300 ** freedom);
    const oneOf = (plain: number, others: readonly number[]): number =>
      freedom > 0 ? [plain, ...others][Math.floor((others.length + 1) * stream.uniform())] : plain;
    const shape = SHAPES[name];
    const length = only ?? Number((shape.length * between(0.6, 2)).toPrecision(2));
    const height = (name === 'low' ? between(0.03, 0.6) : shape.height * between(0.2, 1)) * freely();
    const initial = this.equation.fields.map(() => {
      const mean = oneOf(shape.mean, [3.5, 3.5, 8, 0, -3.5]) * between(1, 1.2);
      return withPhases(
        length,
        height * mean,
        SMOOTH.map((size) => height * size),
        stream,
      );
    });
    const [least, most] = PARAMETERS[name];
    const parameters = this.open.parameters.map(({ name: parameter, isPositive }) => {
      const sign = isPositive ? 1 : oneOf(name === 'low' ? -1 : 1, [1, -1]);
      return [parameter, Number((sign * between(least, most) * freely()).toPrecision(3))] as const;
    });
    const functions = this.open.functions.map((given) => {
      const size = between(0.2, 0.3) * freely();
      return [given, withPhases(length, oneOf(size, [0, -size]), [size / 2, size / 10], stream)] as const;
    });
    const given = { parameters: Object.fromEntries(parameters), functions: Object.fromEntries(functions) };
    return { initial, given: this.open.completed({ initial, given }) };
  }

  /** A wave that is half as high again meets the assumptions too, so that a solver's errors do not break them. */
  private hasRoom({ initial, given }: Start): boolean {
    const higher = combination([1.5, -0.5], [initial, withModes(initial, 0)]);
    return [initial, higher].every((u) => this.equation.admits({ initial: u, given }));
  }

  /** Nothing if the equation is ill-posed there, with or without its noise. */
  private timed({ initial, given }: Start): Wave[] {
    const { drift, noises } = this.equation;
    const F = (u: State): State => drift(u, given);
    const forcing = maxNorm(F(withModes(initial, 10))) / maxNorm(initial);
    const time = ANGLE / (greatest([forcing, rateOf(F, initial, 1), rateOf(F, initial, 3)]) || 1);
    const stratonovich = (u: State): State =>
      alongPath(
        this.equation,
        u,
        given,
        noises.map(() => 0),
      );
    const sides = noises.some(({ sense }) => sense === 'ito') ? [F, stratonovich] : [F];
    const isUsable = Number.isFinite(forcing) && !sides.some((f) => isIllPosed(f, initial, time));
    return isUsable ? [{ initial, given, time }] : [];
  }

  /** The sum over the terms of one over the share of the wave that each changes. */
  private faintness({ initial, given, time }: Wave): number {
    const { terms, drift } = this.equation;
    const u = withModes(initial, 10);
    const F = drift(u, given);
    const changeBy = (k: number): number =>
      (100 * time * l2Norm(minus(drift(u, withFactor(this.equation, given, k, 1.01)), F))) / l2Norm(u);
    return total(range(terms.length).map((k) => (terms[k].isOfNoise ? 0 : 1 / (changeBy(k) + 1e-6))));
  }

  /** Grids of 32 points must resolve the solution roughly, or orders would not show on those that follow. */
  private staysSmooth(wave: Wave): boolean {
    const end = solutionOf(this.equation, wave, 21, 8);
    const tail = maxNorm(minus(end, withModes(end, 15))) / maxNorm(wave.initial);
    return tail < 1e-4 && maxNorm(end) < 2 * maxNorm(wave.initial);
  }
}
