// A container's share of the processors, which Node 20 does not see.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { least } from '#arrays';

/** In cores, by the control groups of Linux, version 1 or 2. Infinite if there is no quota. */
export function cpuQuota(root: string = '/'): number {
  const read = (...path: string[]): string => {
    try {
      return readFileSync(join(root, ...path), 'utf8');
    } catch {
      return '';
    }
  };
  const quotas = [...read('proc/self/cgroup').matchAll(/^\d+:(|(?:.*,)?cpu(?:,[^:]*)?):(.*)$/gm)].flatMap(
    ([, controllers, group]) =>
      // A quota binds all groups below its own, and a container may see its own group as the root.
      withAncestors(group).map((path) => {
        const file = (name: string): string => read('sys/fs/cgroup', controllers, path, name);
        const words = controllers
          ? [file('cpu.cfs_quota_us'), file('cpu.cfs_period_us')]
          : file('cpu.max').split(' ');
        return Number(words[0]) / Number(words[1]);
      }),
  );
  return least([Infinity, ...quotas.filter((cores) => cores > 0)]);
}

function withAncestors(group: string): string[] {
  return group.split('/').map((_, depth, names) => names.slice(0, depth + 1).join('/'));
}
