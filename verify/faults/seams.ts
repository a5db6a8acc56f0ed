// A check that never calls a replaced function runs exactly as it does on the right solver, and need not be run again.
import type { Solver } from '#solver';

type Parts = Readonly<Record<string, unknown>>;

/** The members of a solver that are groups of parts themselves. */
const GROUPS = ['backend', 'splittings', 'system'];

function mapParts(
  parts: object,
  change: (part: unknown, path: string) => unknown,
  prefix: string = '',
): Parts {
  return Object.fromEntries(
    Object.entries(parts as Parts).map(([name, part]) => [
      name,
      GROUPS.includes(name) ? mapParts(part as Parts, change, `${name}.`) : change(part, prefix + name),
    ]),
  );
}

/** The same solver, adding to `used` the path of each function that is called. Data counts as always used. */
export function watched(solver: Solver, used: Set<string>): Solver {
  return mapParts(solver, (part, path) => {
    if (typeof part !== 'function') {
      used.add(path);
      return part;
    }
    return (...args: unknown[]): unknown => {
      used.add(path);
      return (part as (...given: unknown[]) => unknown)(...args);
    };
  }) as unknown as Solver;
}

/** The paths of the parts in which `replacements` differ from the solver. */
export function replacedParts(solver: Solver, replacements: Partial<Solver>): string[] {
  const before = new Map<string, unknown>();
  mapParts(solver, (part, path) => before.set(path, part));
  const replaced: string[] = [];
  mapParts(replacements, (part, path) => part !== before.get(path) && replaced.push(path));
  return replaced;
}
