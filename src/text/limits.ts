/** The most that is accepted. Each is far above real use, and is checked before any work that it bounds. */
export const LIMITS = {
  modes: 100_000,
  noiseModes: 100_000,
  steps: 1_000_000_000,
  paths: 10_000_000,
  seed: Number.MAX_SAFE_INTEGER,
  stages: 32,
  samples: 2 ** 20 + 1,
  /** In a .npz, .mat or Octave file. */
  variables: 10_000,
  /** Also of what a compressed file unpacks to. */
  fileBytes: 64 * 2 ** 20,
  /** In one JSON file. The largest problem has three lists of 100,000, and a parsed value takes about 200 bytes. */
  jsonValues: 400_000,
  /** The depth of brackets, in JSON and in an expression. */
  nesting: 64,
  expressionLength: 10_000,
  /** Numbers, symbols, operators and functions in one expression. Each takes constant time. */
  expressionTerms: 2000,
  /** The size of any number in a problem, so that the cubic terms of the equation cannot overflow. */
  magnitude: 1e50,
} as const;
