// How users' text and numbers appear in messages.

const LONGEST_QUOTE = 60;

/** In quotes, on one line, with control characters escaped and a long text cut short. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** At most this many significant digits, without trailing zeros. */
export function rounded(value: number, digits: number = 6): string {
  const short = Number(value.toPrecision(digits));
  return short !== 0 && Math.abs(short) < 1e-3 ? short.toExponential() : String(short);
}

/** Takes a sentence for the user about something that was adjusted or looks doubtful. */
export type Warn = (message: string) => void;
