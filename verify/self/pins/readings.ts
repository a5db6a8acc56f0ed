// Reduces any output to a few numbers that change whenever it does.
import { greatestSize, total } from '#arrays';
import { InputError, NoAnswerError } from '#errors';
import { digestOf } from '#runs/exact-json';
import type { Readings } from '#spec/schemas/baseline';

type PinnedNumbers = Readings[string];

/** As for a pinned trajectory: round-off, and stages solved a little differently, stay far below this. */
export const CLOSELY = 1e-9;

/** An estimate of an error is a difference of two runs, and has lost digits. */
export const ROUGHLY = 1e-5;

const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;

/** Recognises a sentence by two words in a row, which names and keys never have. */
const SENTENCE = /[a-z] [a-z]/i;

/** Every number in a value, also inside its text, and a digest of the rest. Sentences may be reworded. */
function takenApart(value: unknown): { numbers: number[]; form: string } {
  const numbers: number[] = [];
  const noted = (number: number): string =>
    Number.isFinite(number) ? (numbers.push(number), '#') : String(number);
  const rest = JSON.stringify([value], (_key, part: unknown) => {
    if (typeof part === 'number') return noted(part);
    if (typeof part !== 'string') return part instanceof Float64Array ? [...part] : part;
    const words = part.replace(NUMBER, (digits) => noted(Number(digits)));
    return SENTENCE.test(words) ? words.replace(/[^#]/g, '') : words;
  });
  return { numbers, form: digestOf(rest).slice(0, 8) };
}

/** Weights from 1 to 2 in size, in no pattern that a mistake could follow. */
const WEIGHTS = [Math.SQRT2, Math.LN2].map((turn) => (j: number): number => {
  const phase = ((j + 1) * (j + 2) * turn) % 2;
  return phase < 1 ? phase - 2 : phase;
});

/** A long list is stored as two weighted sums. Round-off adds up in them as a random walk does. */
function condensed(numbers: readonly number[], each: number, form: string): PinnedNumbers {
  const isLong = numbers.length > WEIGHTS.length;
  const values = isLong ? WEIGHTS.map((weight) => total(numbers.map((x, j) => weight(j) * x))) : numbers;
  const within = Number((each * (isLong ? Math.sqrt(numbers.length) : 1)).toPrecision(1));
  const digits = (x: number): number => Math.min(17, Math.max(1, 3 + Math.log10(Math.abs(x) / within) || 1));
  return { values: values.map((x) => Number(x.toPrecision(digits(x))) + 0), within, form };
}

/** For numbers of one kind. Each may move by a fraction of the largest, or of `least` if that is more. */
export function alike(value: unknown, share: number = CLOSELY, least: number = 0): PinnedNumbers {
  const { numbers, form } = takenApart(value);
  return condensed(numbers, share * Math.max(least, greatestSize(numbers)), form);
}

/** For numbers of any kinds. Each may move by a fraction of itself, or of `least` if that is more. */
export function mixed(value: unknown, share: number = CLOSELY, least: number = 1e-3): PinnedNumbers {
  const { numbers, form } = takenApart(value);
  return condensed(
    numbers.map((x) => Math.asinh(x / least)),
    share,
    form,
  );
}

/** A text may print an error or a residual, so what is below 10⁻¹¹ of the wave's size does not count. */
export function printed(text: unknown, size: number = 1, share: number = 1e-6): PinnedNumbers {
  return mixed(text, share, 1e-5 * Math.max(1, size));
}

/** A refusal is an output like any other. */
export async function orRefusal(
  read: () => Readings | Promise<Readings>,
  folder?: string,
): Promise<Readings> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NoAnswerError)) throw error;
    // Where an iteration fails, its last residual is a matter of round-off.
    const message = withoutFolder(error.message, folder).replace(/residual is \S+/, 'residual');
    return { refusal: printed([error instanceof InputError, message]) };
  }
}

export function withoutFolder(text: string, folder?: string): string {
  return folder === undefined ? text : text.replaceAll(folder, '').replaceAll('\\', '/');
}

export function prefixed(prefix: string, readings: Readings): Readings {
  return Object.fromEntries(
    Object.entries(readings).map(([name, reading]) => [`${prefix}: ${name}`, reading]),
  );
}
