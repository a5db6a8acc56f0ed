import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { cpuQuota } from '#runs/threads/cpu-quota';
import { scratchFolder } from '#test/folders';

const V1 = '5:cpuset:/\n4:cpu,cpuacct:/docker/a\n';

test.each([
  ['no control groups', '', {}, Infinity],
  ['a container', '0::/\n', { 'cpu.max': '150000 100000\n' }, 1.5],
  ['no quota', '0::/\n', { 'cpu.max': 'max 100000\n' }, Infinity],
  ['a tighter parent', '0::/a/b\n', { 'a/cpu.max': '200000 100000', 'a/b/cpu.max': '400000 100000' }, 2],
  ['a neighbour', '0::/a\n', { 'b/cpu.max': '100000 100000' }, Infinity],
  [
    'version 1',
    V1,
    { 'cpu,cpuacct/cpu.cfs_quota_us': '50000\n', 'cpu,cpuacct/cpu.cfs_period_us': '100000\n' },
    0.5,
  ],
  [
    'version 1 without a quota',
    V1,
    { 'cpu,cpuacct/cpu.cfs_quota_us': '-1\n', 'cpu,cpuacct/cpu.cfs_period_us': '100000\n' },
    Infinity,
  ],
  [
    'version 1 under a name in the other order',
    V1,
    { 'cpuacct,cpu/cpu.cfs_quota_us': '50000\n', 'cpuacct,cpu/cpu.cfs_period_us': '100000\n' },
    0.5,
  ],
  [
    'version 1 mounted anywhere, from the parent group down',
    V1,
    {
      '../../../proc/self/mountinfo':
        '8 1 0:7 / /sets rw - cgroup cgroup rw,cpuset\n9 1 0:8 /docker /sys/fs/cgroup/any rw shared:3 - cgroup cgroup rw,cpuacct,cpu\n',
      'any/a/cpu.cfs_quota_us': '300000\n',
      'any/a/cpu.cfs_period_us': '100000\n',
    },
    3,
  ],
])('%s', (_name, groups, files, cores) => {
  const root = scratchFolder();
  const put = (path: string, content: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  };
  if (groups) put('proc/self/cgroup', groups);
  for (const [name, content] of Object.entries(files)) put(`sys/fs/cgroup/${name}`, content);
  expect(cpuQuota(root)).toBe(cores);
});
