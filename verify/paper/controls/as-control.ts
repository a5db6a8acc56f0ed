import type { Control, Measurement } from '#harness';

/** A measurement that was taken on something wrong, which `wrong` describes. */
export function asControl(wrong: string, { value, bound }: Measurement): Control {
  return { wrong, value, bound };
}
