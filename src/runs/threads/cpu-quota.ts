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
  const groups = [...read('proc/self/cgroup').matchAll(/^\d+:(|(?:.*,)?cpu(?:,[^:]*)?):(.*)$/gm)];
  const quotas = groups.flatMap(([, controllers, group]) =>
    mountsOf(controllers, read('proc/self/mountinfo')).flatMap(({ folder, top }) =>
      // A quota binds all groups below its own, and a container may see its own group as the root.
      withAncestors(group.startsWith(top) ? `/${group.slice(top.length)}` : group).map((path) => {
        const file = (name: string): string => read(folder, path, name);
        const words = controllers
          ? [file('cpu.cfs_quota_us'), file('cpu.cfs_period_us')]
          : file('cpu.max').split(' ');
        return Number(words[0]) / Number(words[1]);
      }),
    ),
  );
  return least([Infinity, ...quotas.filter((cores) => cores > 0)]);
}

/** The folders that may show these controllers, each with the group at its top. Version 2 names no controllers. */
function mountsOf(controllers: string, mountTable: string): { folder: string; top: string }[] {
  const type = controllers ? / - cgroup \S+ (\S+,)?cpu(,|$)/ : / - cgroup2 /;
  const listed = mountTable.split('\n').filter((line) => type.test(line));
  const usual = controllers ? ['cpu', 'cpu,cpuacct', 'cpuacct,cpu', controllers] : [''];
  return listed.length > 0
    ? listed.map((line) => line.split(' ')).map(([, , , top, folder]) => ({ folder, top }))
    : usual.map((name) => ({ folder: join('sys/fs/cgroup', name), top: '/' }));
}

function withAncestors(group: string): string[] {
  return group.split('/').map((_, depth, names) => names.slice(0, depth + 1).join('/'));
}
