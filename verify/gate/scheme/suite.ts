// Solvers of the paper's scheme. A run is asked for in Fourier coefficients.
import { InputError } from '#errors';
import { Catalogue, type Sampling } from '#harness';
import { pinnedRequests } from '#paper/cases/pinned-requests';
import { STATEMENTS } from '#spec/statements/index';
import { fromSeries, toSeries } from '#spectral';
import { isRecord } from '#text/json/untrusted';
import type { Suite } from '../suite.js';
import type { SchemeCheck, SchemeSubject } from './check.js';
import { OTHER_SCHEME_PREFACE, otherSchemeEvidence } from './other-scheme.js';
import { inHalves, type Request } from './request.js';

export const BLACK_BOX_CHECKS = new Catalogue<SchemeSubject & Sampling>(
  'verify/gate/scheme/statements',
  STATEMENTS,
);

export const SCHEME_SUITE: Suite<SchemeSubject> = {
  statements: STATEMENTS,
  checks: BLACK_BOX_CHECKS,

  subjectOf({ conversation: { advance }, hello, startAnother }, seed) {
    const { order, ownNoise = false, splitting = 'lie', anyState = false } = hello;
    let evidence: Promise<string | undefined> | undefined;
    const otherScheme = async (): Promise<string | undefined> =>
      startAnother && (evidence ??= otherSchemeEvidence(startAnother(), seed));
    return Promise.resolve({ advance, order, ownNoise, splitting, anyState, otherScheme });
  },

  async outcomeOf(check: SchemeCheck, context) {
    const outcome = await check.run(context);
    const hasFailed = outcome.measurements.some(({ diagnosis }) => diagnosis);
    const otherScheme = hasFailed && check.identifiesScheme ? await context.otherScheme() : undefined;
    const measurements = outcome.measurements.map(({ diagnosis, counterexample, ...measurement }) => ({
      ...measurement,
      diagnosis: diagnosis && otherScheme ? `${OTHER_SCHEME_PREFACE} ${diagnosis}` : diagnosis,
      // The saved request must be the one that the solver got.
      counterexample:
        context.splitting === 'strang' && isRecord(counterexample)
          ? { request: inHalves(counterexample.request as Request) }
          : counterexample,
    }));
    return { ...outcome, measurements, otherScheme };
  },

  // None has a seed, since an outside solver need not draw noise of its own.
  pins: () => pinnedRequests(false),

  async pinnedEnd({ conversation }, { state, sigma, ...task }) {
    if (!sigma)
      throw new InputError(
        'they were pinned for a grid solver, and this one does not say "grid" in its hello',
      );
    return toSeries(
      await conversation.advance({ ...task, sigma, state: toSeries(fromSeries(task.length, state)) }),
    );
  },
};
