import type { ClaimsSource } from '#claims/source';

/** The source with its TeX read. The reader is loaded only if some formula has TeX. */
export async function withAnyTexRead(source: ClaimsSource): Promise<ClaimsSource> {
  const { define, assume, equations, claims, length, functions } = source;
  const formulas = [
    ...define,
    ...assume,
    ...equations,
    ...claims,
    length,
    ...functions.map(({ value }) => value),
  ];
  if (!formulas.some((entry) => /[\\$]/.test(entry?.text ?? ''))) return source;
  return (await import('./citations.js')).withTexRead(source);
}
