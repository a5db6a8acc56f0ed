import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { range } from '#arrays';
import { InputError, NoAnswerError } from '#errors';
import { freshCheckpoint, readCheckpoint } from '#runs/checkpoint';
import { finishRun, fractionDone } from '#runs/long-run';
import { mergeShards } from '#runs/merge';
import { takeFolder } from '#runs/run-folder';
import { contentsOf, scratchFolder } from '#test/folders';
import { TOY, type Toy } from '#test/toy-run';

vi.spyOn(fs, 'fsyncSync').mockImplementation(() => undefined);
vi.spyOn(fs, 'linkSync');
syncBuiltinESMExports();

const toy = { sizes: [7, 1] };
const systemError = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

async function run(folder: string, options: any = {}, setting: Toy = toy) {
  const checkpoint = takeFolder(folder, TOY, freshCheckpoint(TOY, setting, options.shard), options);
  await finishRun(folder, TOY, checkpoint, { threads: 1, ...options });
  return folder;
}

/** Options that stop a run after some slices of one step each. */
function stoppingAfter(slices: number) {
  const stop = new AbortController();
  return { checkpointEvery: 0, signal: stop.signal, onProgress: () => slices-- > 0 || stop.abort('stopped') };
}

const unbroken = async () => contentsOf(await run(scratchFolder()));

describe('checkpoints', () => {
  test.each([0, 1, 2, 3, 10, 23])('a run stopped after %i steps resumes to the same bytes', async (steps) => {
    const folder = scratchFolder();
    await expect(run(folder, stoppingAfter(steps))).rejects.toBe('stopped');
    expect(fractionDone(TOY, readCheckpoint(join(folder, 'checkpoint.json')))).toBeCloseTo(steps / 24, 12);
    expect(contentsOf(await run(folder, { resume: true }))).toEqual(await unbroken());
  });

  test('a disk that fills up at any write loses nothing', async () => {
    const expected = await unbroken();
    for (const writes of range(29)) {
      const folder = scratchFolder();
      for (let k = 0; k < writes; k++) vi.mocked(fs.fsyncSync).mockImplementationOnce(() => undefined);
      vi.mocked(fs.fsyncSync).mockImplementationOnce(systemError('ENOSPC'));
      const failure = await run(folder, { checkpointEvery: 0 }).catch((error) => error);
      expect(failure).toBeInstanceOf(NoAnswerError);
      expect(failure.message).toContain('full');
      expect(contentsOf(await run(folder, { resume: true }))).toEqual(expected);
    }
  });

  test('resuming starts in an empty folder, and restores the results in a finished one', async () => {
    const folder = await run(join(scratchFolder(), 'new', 'folder'), { resume: true });
    fs.rmSync(join(folder, 'toy.json'));
    expect(contentsOf(await run(folder, { resume: true }))).toEqual(await unbroken());
  });

  test('two processes that resume one run at once both leave it right', async () => {
    const folder = scratchFolder();
    await Promise.all([0, 1].map(() => run(folder, { resume: true, checkpointEvery: 0 })));
    expect(contentsOf(folder)).toEqual(await unbroken());
  });

  test('a run whose folder is taken over stops writing to it', async () => {
    const folder = scratchFolder();
    const first = run(folder, { checkpointEvery: 0 }, { sizes: [50] }).catch((error) => error.message);
    await run(folder, { overwrite: true });
    expect(await first).toContain('Another run has taken over');
    expect(contentsOf(folder)).toEqual(await unbroken());
  });

  test('a file system without hard links will do', async () => {
    vi.mocked(fs.linkSync).mockImplementationOnce(systemError('EPERM'));
    expect(contentsOf(await run(scratchFolder()))).toEqual(await unbroken());
  });

  test("a killed process's draft is removed, and a living one's is not", async () => {
    const folder = scratchFolder();
    const drafts = [2 ** 30, process.pid].map((pid) => `.other.json.${hostname()}.${pid}.draft`);
    for (const draft of drafts) fs.writeFileSync(join(folder, draft), '');
    expect(fs.readdirSync(await run(folder)).filter((name) => drafts.includes(name))).toEqual([drafts[1]]);
  });
});

describe('a folder in use', () => {
  async function expectRefusal(folder: string, options: object, setting: Toy, message: string) {
    const before = contentsOf(folder);
    const refusal = await run(folder, options, setting).catch((error) => error);
    expect(refusal).toBeInstanceOf(InputError);
    expect(refusal.message).toContain(message);
    expect(contentsOf(folder)).toEqual(before);
  }

  test('is refused to another run, and to the same one without resume', async () => {
    const folder = await run(scratchFolder());
    await expectRefusal(folder, {}, toy, 'holds this run already, finished');
    await expectRefusal(folder, {}, { sizes: [8] }, 'another run, which differs in sizes');
    await expectRefusal(folder, { resume: true }, { sizes: [8] }, 'another run, which differs in sizes');
  });

  test('is refused if it holds a run of another command', async () => {
    const folder = scratchFolder();
    takeFolder(folder, TOY, { ...freshCheckpoint(TOY, toy), kind: 'other' }, {});
    await expectRefusal(folder, { resume: true }, toy, 'of "other", not "toy"');
  });

  test('is refused for a file that would be overwritten, but not for others', async () => {
    const folder = scratchFolder();
    fs.writeFileSync(join(folder, 'notes.txt'), 'mine');
    fs.writeFileSync(join(folder, 'toy.json'), 'mine');
    await expectRefusal(folder, { resume: true }, toy, 'toy.json exists');
    fs.rmSync(join(folder, 'toy.json'));
    expect(contentsOf(await run(folder))['notes.txt']).toBe('mine');
  });

  test.each([
    ['cut short', (text: string) => text.slice(0, 200)],
    ['changed after it was written', (text: string) => text.replace('"kept":[0', '"kept":[9')],
    ['not a checkpoint', () => 'null'],
    ['a later version', (text: string) => text.replace('"schemaVersion":1', '"schemaVersion":2')],
  ])('is refused if its checkpoint is %s, until overwritten', async (message, damage) => {
    const folder = await run(scratchFolder());
    fs.writeFileSync(join(folder, 'checkpoint.json'), damage(contentsOf(folder)['checkpoint.json']));
    await expectRefusal(folder, { resume: true }, toy, message);
    expect(contentsOf(await run(folder, { overwrite: true }))).toEqual(await unbroken());
  });

  test("loses the old run's results when overwritten, and is free after a run has failed", async () => {
    const folder = await run(scratchFolder());
    await expect(run(folder, { overwrite: true }, { sizes: [3], failing: [1] })).rejects.toThrow(
      'Path 2 of 3',
    );
    expect(fs.readdirSync(folder)).toEqual(['checkpoint.json']);
    expect(contentsOf(await run(folder))).toEqual(await unbroken());
  });

  test('keeps a result that was put there after a run had failed', async () => {
    const folder = scratchFolder();
    await expect(run(folder, {}, { sizes: [3], failing: [1] })).rejects.toThrow('Path 2 of 3');
    fs.writeFileSync(join(folder, 'toy.json'), 'mine');
    await expectRefusal(folder, {}, toy, 'toy.json exists');
    expect(contentsOf(await run(folder, { overwrite: true }))).toEqual(await unbroken());
  });

  test('may not be a file', async () => {
    await expect(run(join(await run(scratchFolder()), 'toy.json'))).rejects.toThrow('it is not a folder');
  });
});

describe('merging', () => {
  const shard = (index: number, count: number, setting: Toy = toy) =>
    run(scratchFolder(), { shard: { index, count } }, setting);

  test.each([1, 2, 3, 7, 12])('%i shards, in any order, give the bytes of one run', async (count) => {
    const shards = await Promise.all(range(count).map((k) => shard(count - k, count)));
    const folder = scratchFolder();
    await finishRun(folder, TOY, mergeShards(shards));
    expect(contentsOf(folder)).toEqual(await unbroken());
  });

  test('names missing, doubled, foreign, unfinished and failed shards', async () => {
    const [a, b, c, again] = await Promise.all([1, 2, 3, 2].map((index) => shard(index, 3)));
    const foreign = await shard(1, 3, { sizes: [8] });
    const unfinished = scratchFolder();
    await run(unfinished, { shard: { index: 3, count: 3 }, ...stoppingAfter(1) }).catch(() => undefined);
    const failed = scratchFolder();
    await run(failed, { shard: { index: 1, count: 1 } }, { sizes: [3], failing: [2] }).catch(() => undefined);
    const ofFour = await shard(3, 4);

    expect(() => mergeShards([a, c])).toThrow('shard 2/3 is missing');
    expect(() => mergeShards([a, b, c, again])).toThrow(new RegExp(`shard 2/3 is doubled.*${b}.*${again}`));
    expect(() => mergeShards([foreign, b, c])).toThrow(new RegExp(`1/3 \\(${foreign}.*differs in sizes`));
    expect(() => mergeShards([a, b, ofFour])).toThrow('one of 4 shards, not of 3');
    expect(() => mergeShards([a, b, unfinished])).toThrow(new RegExp(`${unfinished}.* is unfinished`));
    expect(() => mergeShards([failed])).toThrow(/shard 1\/1 .* Path 3 of 3 has no answer/);
  });

  test('refuses what is no shard', async () => {
    const whole = await run(scratchFolder());
    expect(() => mergeShards([whole])).toThrow('holds no shard');
    expect(() => mergeShards([join(whole, 'checkpoint.json')])).toThrow('a whole run');
    expect(() => mergeShards([join(whole, 'nowhere')])).toThrow('does not exist');
  });
});
