import { PassThrough } from 'node:stream';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { formatDuration, showProgress } from '#cli/progress';

beforeEach(() => void vi.useFakeTimers().stubEnv('TERM', 'xterm'));
afterEach(() => void vi.useRealTimers().unstubAllEnvs());

/** What is shown while work goes evenly from `start` to its end. */
function shown(isTTY: boolean, seconds: number, start = 0) {
  const stream = Object.assign(new PassThrough({ highWaterMark: 1 << 20 }), { isTTY, columns: 80 });
  const progress = showProgress('work', stream as never);
  for (let k = 0; k < 100; k++) {
    progress.update(start + ((1 - start) * k) / 100);
    vi.advanceTimersByTime(10 * seconds);
  }
  progress.stop();
  return String(stream.read() ?? '');
}

test('short work shows nothing', () => {
  expect([shown(true, 0.9), shown(false, 9)]).toEqual(['', '']);
});

test('a terminal gets a bar with the time left', () => {
  expect(shown(true, 100)).toMatch(/work \[=+-+\] 50%, about 50 s left/);
});

test('a log gets a few plain lines, and work done before does not count as speed', () => {
  const lines = shown(false, 100, 0.5).trimEnd().split('\n');
  expect(lines[0]).toMatch(/^work: 55%, about (90 s|2 min) left$/);
  expect(lines).toHaveLength(4);
});

test('durations are rounded for reading', () => {
  expect([0.2, 600, 7500].map(formatDuration)).toEqual(['1 s', '10 min', '2 h 5 min']);
});
