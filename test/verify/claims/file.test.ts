import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { readClaimsFile } from '#claims/file';
import { InputError } from '#errors';
import { ClaimsFile } from '#spec/schemas/claims-file';
import { scratchFolder } from '#test/folders';
import { violations } from '#text/json/schema';

const tex = String.raw;

function read(content, name = 'wave.yaml') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return readClaimsFile(path);
}

const withoutPlaces = (source) =>
  JSON.parse(
    JSON.stringify(source, (key, value) => (['place', 'manuscript'].includes(key) ? undefined : value)),
  );
const texts = (entries) => entries.map(({ text }) => text);
const pairs = (entries) => entries.map(({ text, value, sense }) => [text, value?.text ?? sense]);
const named = ({ claims }) => claims.map(({ name, text }) => [name, text]);

const FILES = ['examples/claims', 'fixtures/claims'].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => join(folder, name)),
);

describe('a file that is plain YAML', () => {
  it.each(FILES)('%s is read as YAML reads it, in every form that a program would save', (file) => {
    const object = parse(readFileSync(file, 'utf8'));
    expect(violations(ClaimsFile, object)).toEqual([]);
    const source = readClaimsFile(file);
    expect(named(source)).toEqual(Object.entries(object.claims));
    expect(texts(source.equations)).toEqual(object.equations ?? []);
    const saved = [
      JSON.stringify(object),
      JSON.stringify(object, null, '\t').replace(
        /[^\0-~]/g,
        (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
      ),
      stringify(object, { indentSeq: false, lineWidth: 30 }),
      stringify(object, { collectionStyle: 'flow', defaultStringType: 'QUOTE_SINGLE' }),
      stringify(object, { defaultStringType: 'QUOTE_DOUBLE', lineWidth: 30 }),
      stringify(object, { defaultStringType: 'BLOCK_FOLDED', defaultKeyType: 'PLAIN' }),
    ];
    for (const other of [readClaimsFile(object), ...saved.map((text) => read(text))])
      expect(withoutPlaces(other)).toEqual(withoutPlaces(source));
  });

  const plain = 'fields: [u]\n\n# A remark\nequations:\n  - u_t =\n      α u_xx\nclaims:\n  a: u = u\n';
  it.each([
    ['as it is', plain],
    ['with a byte-order mark and CRLF', `\ufeff${plain.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le')],
    ['with tabs', plain.replaceAll('  ', '\t').replace('- ', '-\t')],
    ['with no-break spaces', plain.replaceAll(' ', '\u00a0')],
    ['with one tab among spaces', plain.replace('  - ', '\t- ')],
    ['with the end of a code fence', plain + '```'],
    ['indented as a whole', plain.replace(/^/gm, '  ')],
  ])('keeps the line of each entry %s', (_, content) => {
    const { fields, equations, claims } = read(content);
    expect(
      [...fields, ...equations, ...claims].map(({ text, place }) => `${place.split(' ').at(-1)} ${text}`),
    ).toEqual(['1 u', '5 u_t = α u_xx', '8 u = u']);
  });
});

describe('a formula', () => {
  const FORMULAS = [
    '|u| <= normLinf(u)',
    '[u + v] u = [u] v',
    '{u}_t = {v}',
    '*u = v',
    '- u u_x = u_t',
    '-u = v',
    '> u',
    '!u = v',
    '&u = v',
    '@u',
    '%u',
    'm := u - u_xx',
    'h1(u, u) = 1',
    "u' = v'",
    'u = v : w',
    '1e3',
    '010',
    'no',
    'null',
    tex`\eqref{eq:m}`,
    tex`\eqref{eq: m}`,
    tex`$\int_{[0, L)} u \, dx = \#A # B$`,
  ];

  it.each(FORMULAS)('%s is kept as it was typed', (formula) => {
    const source = read(
      `claims:\n  a: ${formula}  # why\nassume:\n  - ${formula}\ndefine: [${formula}, b = c]\n`,
    );
    expect([source.claims, source.assume, source.define].map(texts)).toEqual([
      [formula],
      [formula],
      [formula, 'b = c'],
    ]);
  });

  it.each([
    [tex`"\eqref{eq:m}"`, tex`\eqref{eq:m}`],
    [tex`"$\frac{\nu}{\beta} \times a$"`, tex`$\frac{\nu}{\beta} \times a$`],
    [tex`"$\nu$"`, tex`$\nu$`],
    [tex`"$\\frac{\u03b1}{2}$"`, tex`$\frac{α}{2}$`],
    ['“u = v – w”', 'u = v - w'],
    ['[h1(u, u) = 1]', 'h1(u, u) = 1'],
    ['u\n    - v\n    = w # why\n    + z', 'u - v = w + z'],
    ['>-\n    u =\n    v', 'u = v'],
    ['|\n    |u| =\n    v', '|u| = v'],
    ['\n    |u| =\n    v', '|u| = v'],
  ])('%s is %s', (typed, meant) => {
    expect(named(read(`claims:\n  a: ${typed}\n  b: u = u`))).toEqual([
      ['a', meant],
      ['b', 'u = u'],
    ]);
  });

  it('may have single backslashes and comments in JSON', () => {
    const source = read(
      tex`{ // why` + '\n' + tex`"claims": {"a": "$\frac12$", "b": "\\eqref{x}",}, "length": 1e3}`,
      'wave.json',
    );
    expect([...texts(source.claims), source.length.text]).toEqual([tex`$\frac12$`, tex`\eqref{x}`, '1e3']);
    expect(source.claims[0].place).toMatch(/wave.json, line 2$/);
  });
});

describe('the looser forms', () => {
  it('of names', () => {
    const source = read(
      'title: Problem #3: "peakons" # why\nfields: u, v\nfunctions: {f: , g: max(1, cos(x))}\nparameters:\n  α, β: real\n  n: 010\nnoise: [W: Itô, B: Stratonovich]\nassume:',
    );
    expect(source.title).toBe('Problem #3: "peakons"');
    expect(texts(source.fields)).toEqual(['u', 'v']);
    expect(pairs([...source.functions, ...source.parameters, ...source.noise])).toEqual([
      ['f', undefined],
      ['g', 'max(1, cos(x))'],
      ['α', 'real'],
      ['β', 'real'],
      ['n', '010'],
      ['W', 'ito'],
      ['B', 'stratonovich'],
    ]);
  });

  it('of definitions, equations and notation', () => {
    const source = read(
      'define:\n  m: u - u_xx\n  P: P - P_xx = u\nequations:\n  - mass: h_t = 0\n  - u_t: u_xx\nnotation:\n  \\mathcal{G}: Λ\n  {\\bar u}: v\n  "\\nu": a',
    );
    expect(texts([...source.define, ...source.equations])).toEqual([
      'm = u - u_xx',
      'P - P_xx = u',
      'h_t = 0',
      'u_t = u_xx',
    ]);
    expect(pairs(source.notation)).toEqual([
      [tex`\mathcal{G}`, 'Λ'],
      [tex`{\bar u}`, 'v'],
      [tex`\nu`, 'a'],
    ]);
  });

  it('of claims', () => {
    const source = read(
      'claims:\n- a = 1\n- no: &same a = 2\n- name: 1\n  formula: a = 3\n- {name: null, text: h1(a, a) = 4}\n- (2.10):a = 5\n- 1.10: *same',
    );
    expect(named(source)).toEqual([
      ['claim-1', 'a = 1'],
      ['no', 'a = 2'],
      ['1', 'a = 3'],
      ['null', 'h1(a, a) = 4'],
      ['(2.10)', 'a = 5'],
      ['1.10', 'a = 2'],
    ]);
  });

  it('finds the manuscript beside the file', () => {
    expect(readClaimsFile('fixtures/claims/from-tex.yaml').manuscript.text).toBe(
      join('fixtures/claims/from-tex.tex'),
    );
  });
});

describe('a bad file is refused with its line and the cause', () => {
  const many = (count, line) => Array.from({ length: count }, (_, j) => line(j)).join('\n');
  it.each(
    [
      ['fields: u\nequation: u_t = 0', /line 2: "equation" is not a key.*Did you mean "equations"/],
      ['unknowns: u', /Did you mean "fields"/],
      ['claims:\nenergy-law: u = u', /line 2: .*indent it/],
      ['fields: u\nfields: v', /line 2: "fields" is given twice, first on line 1/],
      ['claims:\n  a: u = u\n  a: v = v', /line 3: "a" is given twice, first on line 2/],
      ['claims:\n  a: u = u\n    b: v = v', /line 3: this line may carry on the one above/],
      ['claims:\n    a: u = u\n  b: v = v', /line 3: this line does not fit/],
      ['claims:\n  a: u = u\n  + v\n  b: v = v', /line 3: this line does not fit/],
      ['equations:\n  - u_t = v\n   - v_t = u', /line 3: this line may carry on/],
      ['equations: |\n  u_t = v\n  v_t = u', /line 3: this line may carry on/],
      ['equations:\n  u_t = v\n  v_t = u', /line 3: this line may carry on/],
      ['equations:\n  -u_t = v', /line 2: this "-" may be a minus/],
      ['claims:\n  a:\n    - u = v', /line 3: the "- " under "a" may be a minus/],
      ['claims:\n  a: [u = v, v = w]', /line 2: "a" has entries of its own/],
      ['claims:\n  - name: a\n    formula: u = u\n    note: why', /line 2: write this entry as "a: …"/],
      ['claims:\n  a:\n  b: u = u', /line 2: "a" is empty/],
      ['claims:\n  a: "u = v\n  b: u = u', /line 2: .*quote/],
      ['claims:\n  a: *b', /line 2: no anchor/],
      ['fields: [u, v\nclaims: u = v', /line 1: "\[u, v" is not a name/],
      ['fields: {u: positive}', /line 1: a field is a name alone/],
      ['parameters: [α]', /line 1: "α" needs a colon, and then positive, real or a number/],
      ['noise: {W: stratonovitch}', /line 1: .*Did you mean "stratonovich"/],
      ['schemaVersion: 2', /line 1: .*reads schemaVersion 1, not "2"/],
      ['fields: u\n---\nfields: v', /line 2: a second document/],
      ['{"fields": ["u"]\n "claims": {"a": "u = u"}}', /line [12]: .*comma/],
      ['u_t = u_xx', /a claims file is a map/],
      [Buffer.from('noise: {W: Itô}', 'latin1'), /line 1: this text is not in UTF-8/],
      [`fields: ${'['.repeat(9000)}u${']'.repeat(9000)}`, /line 1: .*deeper than the limit/],
      [`title: ${'a'.repeat(300_000)}`, /larger than the limit of 256 KiB/],
      [
        `claims:\n${many(201, (j) => `  c${j}: u = u`)}`,
        /line 1: this has 201 entries, and the limit is 200/,
      ],
      [`title: &a u = u\nclaims:\n${many(101, (j) => `  c${j}: *a`)}`, /more aliases than the limit of 100/],
    ].map(([content, message]) => [message, content]),
  )('%s', (message, content) => {
    expect(() => read(content)).toThrow(message);
  });

  it('and an object with the place in it', () => {
    expect(() => readClaimsFile({ claims: { a: '$\frac12$' } })).toThrow(
      /at "claims.a": .*double each backslash/,
    );
    expect(() => readClaimsFile(null)).toThrow(/a claims file is a map/);
  });

  it('and nothing that is typed breaks the reader', () => {
    const piece = fc.constantFrom(
      'claims:',
      'define:',
      '\n',
      '\n  ',
      '\n    ',
      '- ',
      ': ',
      'u',
      ' = ',
      ...'[]{}(),"\'\\$#|>*&!?',
    );
    const path = join(scratchFolder(), 'wave.yaml');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), (pieces) => {
        writeFileSync(path, `claims:${pieces.join('')}`);
        try {
          readClaimsFile(path);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { numRuns: 500 },
    );
  });
});
