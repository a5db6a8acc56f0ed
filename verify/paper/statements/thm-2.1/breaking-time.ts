import type { FormulaBook, Scope } from '#algebra';
import { labelsOf, leastSlope } from '#characteristics';
import { atMost, type Measurement } from '#harness';
import type { Example } from '#paper/binding/example';
import { peak, PEAKON, type Peak } from '#paper/binding/shapes';
import { defineCheck } from '#paper/context';
import { asControl } from '#paper/controls/as-control';
import { greatestExcess } from '#paper/forms/inequality';
import { labelsFor, pathUnder } from '#paper/waves/chosen-noise';
import { CRITERION, dataScope } from '#paper/waves/criterion';
import { promisesForThePulse } from '#paper/waves/pulse-criterion';
import type { Solver } from '#solver';
import { display, inline } from '#spec/formulas/index';
import { dx, type Field } from '#spectral';

const within = atMost(0, 'without noise the probability is 0 or 1');

/** Without noise C₂ does not depend on T, so any T beyond T₀ will do. */
const T = 1e6;

/** A peakon breaks late, and only because its mean was removed. A narrow odd wave breaks shortly before T₀. */
function data(modes: number): Record<string, Field> {
  const odd = (shape: Partial<Peak>): Field => dx(peak({ ...PEAKON, modes: 42, ...shape }));
  return {
    'a peakon of length 40, less its mean': peak({ ...PEAKON, modes, length: 40 }),
    'a peak that falls 1.6 times as fast as it rises': peak({ ...PEAKON, modes: 170, length: 15, fall: 1.6 }),
    'a low, narrow, odd wave': odd({ length: 1, height: 1e-3 }),
    'a high, narrow, odd wave': odd({ length: 3, height: 10 }),
  };
}

function untilBroken(
  solver: Solver,
  datum: string,
  initial: Field,
): Example & { scope: Scope; time: number } {
  const y_0 = leastSlope(labelsOf(initial, labelsFor(initial))).value;
  const scheme = { initial, sigma: [], dt: -8 / y_0 };
  const path = pathUnder(solver, scheme, solver.brownianPath(0, 0));
  const time = path.advance().breaking?.time ?? Infinity;
  const scope = { ...dataScope(scheme), y_0, T, 'over paths': [{ τ_inf: time }] };
  return {
    datum: `${datum}, which lives until t = ${path.time.toPrecision(4)}`,
    scopes: (formulas) => (formulas.holds('steepEnough', scope) ? [scope] : []),
    run: { initial, endTime: scheme.dt },
    scope,
    time,
  };
}

export default defineCheck({
  title: 'Without noise the wave breaks by T₀, on data that break late',
  kind: 'observed',
  claim: `If ${inline('steepEnough')}, then ${display('breakingProbability')} Without noise there is one path, so it must have broken by ${display('blowUpTime')}`,
  reads: CRITERION,
  run({ solver, formulas, sized }) {
    const waves = Object.entries(data(sized(340, 680))).map(([datum, u]) => untilBroken(solver, datum, u));
    const excess = (texts: FormulaBook): Measurement =>
      greatestExcess(texts, { formula: 'breakingProbability', about: 'breaking by T₀', within }, waves);
    return {
      inputs: { noise: 'none' },
      measurements: formulas.judged((f) => [excess(f)]),
      controls: [
        asControl('0.98 T₀', excess(formulas.scaled('blowUpTime', 0.98))),
        asControl('0.25 C₂', excess(formulas.scaled('C_2', 0.25))),
      ],
      findings: promisesForThePulse(formulas),
      tables: [
        {
          title: 'How close the waves come to T₀',
          columns: ['datum', 'y₀² / C₂', 'breaking time / T₀'],
          rows: waves.map(({ datum, scope, time }) => {
            const texts = formulas.with();
            const share = texts.holds('steepEnough', scope) && time / texts.number('blowUpTime', scope);
            return [datum, Number(scope.y_0) ** 2 / texts.number('C_2', scope), share || 'not steep enough'];
          }),
        },
      ],
    };
  },
});
