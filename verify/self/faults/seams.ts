// A check that never calls a replaced function runs exactly as it does on the right solver, and need not be run again.
import type { Product } from '../commands.js';

type Parts = Readonly<Record<string, unknown>>;

/** The members of a solver that are groups of parts themselves. */
const GROUPS = ['backend', 'splittings', 'system', 'commands'];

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
export function watched(solver: Product, used: Set<string>): Product {
  return mapParts(solver, (part, path) => {
    if (typeof part !== 'function') {
      used.add(path);
      return part;
    }
    return (...args: unknown[]): unknown => {
      used.add(path);
      return (part as (...given: unknown[]) => unknown)(...args);
    };
  }) as unknown as Product;
}

/** The paths of the parts in which `replacements` differ from the solver. */
export function replacedParts(solver: Product, replacements: Partial<Product>): string[] {
  const before = new Map<string, unknown>();
  mapParts(solver, (part, path) => before.set(path, part));
  const replaced: string[] = [];
  mapParts(replacements, (part, path) => part !== before.get(path) && replaced.push(path));
  return replaced;
}

/** How many parts a check depends on. The fewer they are, the better a failure locates the fault. A command depends on all. */
export function depthOf(product: Product, used: ReadonlySet<string>): number {
  const all: string[] = [];
  mapParts(product, (_, path) => all.push(path));
  const runsCommand = [...used].some(
    (path) => path.startsWith('commands.') && path !== 'commands.readProblemFile',
  );
  return runsCommand ? all.length : used.size;
}
