import { expect, test } from 'vitest';
import { range } from '#arrays';
import { InputError } from '#errors';
import { inOrder } from '#runs/threads/in-order';
import { zeroField } from '#spectral';

const task = { module: 'src/spectral/field', run: zeroField };

test.each([1, 2])('%i threads give outputs in order, and then an error with its class', async (threads) => {
  const spaces = [...range(40), -1, 5].map((modes) => ({ length: 1, modes }));
  const seen: number[] = [];
  const consume = async () => {
    for await (const { modes } of inOrder(task, spaces, threads)) seen.push(modes);
  };
  await expect(consume()).rejects.toBeInstanceOf(InputError);
  expect(seen).toEqual(range(40));
});
