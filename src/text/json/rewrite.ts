// What to write for a value that other languages would take, and JSON does not.

/** No value that a person types without quotes is longer. */
const REACH = 200;

const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?$/i;
const WORDS: Readonly<Record<string, string>> = { true: 'true', false: 'false', none: 'null' };

/** Advice such as ". For .0025, write 0.0025" on the unquoted value at this offset, or "" if there is none. */
export function rewriteAt(text: string, offset: number): string {
  const before = /[:[,]\s*([^:[\]{},"\n]*)$/.exec(text.slice(Math.max(0, offset - REACH), offset));
  const after = /^[^:[\]{},"\n]*?(?=\s*(?:[\]},\n]|\/[/*]))/.exec(text.slice(offset, offset + REACH));
  const value = before && after ? (before[1] + after[0]).replaceAll('−', '-').trim() : '';
  const rewrite = rewriteOf(value);
  return rewrite === undefined ? '' : `. For ${before?.[1]}${after?.[0]}, write ${rewrite}`;
}

function rewriteOf(value: string): string | undefined {
  if (NUMBER.test(value)) return String(Number(value.replace(/d/i, 'e')));
  if (Object.hasOwn(WORDS, value.toLowerCase())) return WORDS[value.toLowerCase()];
  return /^[\w\s.π()*/^+-]+$/.test(value) && /[*/^(π]|pi/.test(value) ? `"${value}"` : undefined;
}
