/** The caller's input is at fault. The message names the cause and the place. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The input was fine, but the computation could not give an answer. */
export class NoAnswerError extends Error {
  override name = 'NoAnswerError';
}

/** The implicit equations of a Runge-Kutta step could not be solved. */
export class StageError extends NoAnswerError {
  override name = 'StageError';

  constructor(
    /** The step that failed, counted from 1. */
    readonly step: number,
    /** What was left of the equations, relative to the size of the state. */
    readonly residual: number,
    readonly dt: number,
  ) {
    const left = Number.isFinite(residual) ? residual.toExponential(1) : 'not finite';
    super(
      `The stage equations of step ${step} could not be solved with dt = ${dt}: the relative residual is ${left}. ` +
        'Use a smaller dt or fewer modes, so that dt N (2 pi / length) max|u| / 2 stays under 3.',
    );
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
