// A solver as a user would write it, with plain fixed-point iteration, and with a hook wherever one could go wrong.
import { range } from '#arrays';
import { applyDrift, namedTableau, RandomStream, referenceDrift } from '#galerkin';
import { largest } from '#gate/diagnosis/modes';
import { OutsideExaminer } from '#gate/examiner';
import { Conversation } from '#gate/protocol/conversation';
import type { Request } from '#gate/scheme/request';
import { BLACK_BOX_CHECKS, SCHEME_SUITE } from '#gate/scheme/suite';
import type { Settings } from '#harness';
import { combination, type Field, fromSeries, minus, plus, toSeries, wavenumber, zeroField } from '#spectral';
import { quick } from '#test/checks';

export type Butcher = { a: readonly (readonly number[])[]; b: readonly number[] };
export type Increment = { cos: number[]; sin: number[] };

export function normals(count: number, ...key: (number | string)[]) {
  const draws = new Float64Array(count + (count % 2));
  new RandomStream(...key).fillNormal(draws, 1);
  return [...draws.subarray(0, count)];
}

let lastDrift = { key: '', drift: referenceDrift({ length: 1, modes: 1 }) };
export function F(u: Field) {
  const key = `${u.length} ${u.modes}`;
  if (key !== lastDrift.key) lastDrift = { key, drift: referenceDrift(u) };
  return applyDrift(lastDrift.drift, u);
}

interface Hooks {
  order: number;
  ownNoise: boolean;
  tableau: Butcher;
  drift: (u: Field) => Field;
  /** Whether the iteration may stop, given how much a stage and its slope just moved. */
  solved: (stageChange: Field, slopeChange: Field, u: Field) => boolean;
  /** Whether the end takes the slopes of the last stages, or those that led to them. */
  freshSlopes: boolean;
  read: (request: Request) => Request;
  step: (rungeKutta: (u: Field, dt: number) => Field, u: Field, dt: number, k: number) => Field;
  gain: (σ: number, m: number, request: Request) => number;
  /** The mode that takes noise mode m. */
  target: (m: number, modes: number) => number;
  split: (step: (u: Field) => Field, u: Field, kick: Field) => Field;
  /** Standard normals for step k: cos and sin of each mode in turn. */
  draw: (seed: number, k: number, count: number, dt: number) => number[];
  write: (u: Field) => Field;
}
export type Design = Partial<Hooks>;

export const RIGHT: Hooks = {
  order: 2,
  ownNoise: true,
  tableau: namedTableau('midpoint'),
  drift: F,
  solved: (stageChange) => largest(stageChange) < 1e-12,
  freshSlopes: true,
  read: (request) => request,
  step: (rungeKutta, u, dt) => rungeKutta(u, dt),
  gain: (σ, m, { length }) => (σ * Math.sqrt(2 / length)) / (1 + wavenumber({ length }, m) ** 2),
  target: (m) => m,
  split: (step, u, kick) => plus(step(u), kick),
  draw: (seed, k, count) => normals(count, seed, k),
  write: (u) => u,
};

function advance(design: Hooks, asked: Request) {
  const request = design.read(asked);
  const { length, dt, steps, sigma, seed } = request;
  const { a, b } = design.tableau;

  function rungeKutta(u: Field, τ: number) {
    const advanced = (weights: readonly number[], slopes: Field[]) =>
      combination([1, ...weights.map((w) => τ * w)], [u, ...slopes]);
    let stages = b.map(() => u);
    let before = b.map(() => zeroField(u));
    for (let round = 0; round < 50; round++) {
      const slopes = stages.map(design.drift);
      const next = a.map((row) => advanced(row, slopes));
      if (next.every((stage, i) => design.solved(minus(stage, stages[i]), minus(slopes[i], before[i]), u))) {
        return advanced(b, design.freshSlopes ? next.map(design.drift) : slopes);
      }
      [stages, before] = [next, slopes];
    }
    throw new Error('no convergence');
  }

  function incrementsOf(k: number): Increment {
    if (seed === undefined) return request.increments![k] ?? request.increments![0];
    const draws = design.draw(seed, k, 2 * sigma.length, dt).map((z) => z * Math.sqrt(dt));
    return { cos: draws.filter((_, j) => j % 2 === 0), sin: draws.filter((_, j) => j % 2 === 1) };
  }

  let u = fromSeries(length, request.state);
  for (const k of range(steps)) {
    const { cos, sin } = incrementsOf(k);
    const kick = zeroField(u);
    sigma.forEach((σ, index) => {
      const [m, gain] = [design.target(index + 1, u.modes), design.gain(σ, index + 1, request)];
      if (m > u.modes) return;
      kick.coefficients[2 * m] += gain * cos[index];
      if (m > 0) kick.coefficients[2 * m + 1] += gain * sin[index];
    });
    u = design.split((v) => design.step(rungeKutta, v, dt, k), u, kick);
  }
  return toSeries(design.write(u));
}

export function replyOf(changes: Design, request: any) {
  const design = { ...RIGHT, ...changes };
  const { id, op } = request;
  if (op === 'hello') return { id, name: 'plain', order: design.order, ownNoise: design.ownNoise };
  try {
    return { id, state: advance(design, request) };
  } catch (error) {
    return { id, error: String(error) };
  }
}

/** Runs the black-box checks whose ids end in one of these names, or all, on a function from request to reply line. */
export async function examined(
  reply: (request: any) => string,
  names: string[] = [''],
  changes: Partial<Settings> = {},
) {
  const connection = { exchange: async (line: string) => reply(JSON.parse(line)), close: async () => '' };
  const ids = BLACK_BOX_CHECKS.ids().filter((id) => names.some((name) => id.endsWith(name)));
  const results = [];
  const examiner = new OutsideExaminer(SCHEME_SUITE, new Conversation(connection), { ...quick, ...changes });
  for await (const result of examiner.examine(ids)) results.push(result);
  return results;
}

export function judged(design: Design, names?: string[], changes?: Partial<Settings>) {
  return examined((request) => JSON.stringify(replyOf(design, request)), names, changes);
}
