// `wavecheck check` and the library's `check`: from a claims file to its report.
import { basename, join, parse, resolve } from 'node:path';
import { readClaimsFile } from '#claims/file';
import { judgeClaims } from '#claims/judge';
import { type ClaimsSource, refusal } from '#claims/source';
import { VERSION } from '#package';
import { CheckFolder, digestOf } from '#report/check/folder';
import { claimLine, VERDICT_OF } from '#report/check/text';
import { type CheckReport, type ReportedClaim, SavedCounterexample } from '#spec/schemas/check-report';
import type { Datum, JudgedClaim } from '#spec/schemas/judged-claims';
import type { Profile } from '#spec/schemas/report';
import { shellWord } from '#text/shell';
import { withAnyTexRead } from '#manuscript/if-cited';

export interface CheckRequest {
  readonly claims?: readonly string[];
  readonly seed?: number;
  readonly profile?: Profile;
  readonly on?: string;
  readonly out?: string;
}

export async function checkAndReport(
  fileOrObject: string | object,
  { claims: asked = [], seed = 1, profile = 'standard', on, out }: CheckRequest,
  onLine: (line: string) => void = () => undefined,
): Promise<{ report: CheckReport; page?: string }> {
  const startedAt = new Date().toISOString();
  const file = typeof fileOrObject === 'string' ? fileOrObject : undefined;
  const source = await sourceOf(fileOrObject);
  const places = new Map(source.claims.map(({ name, place }) => [name, place]));
  const names = asked.length > 0 ? [...new Set(asked)] : [...places.keys()];
  const skipped = [...places.keys()].filter((name) => !names.includes(name));

  const fileId = digestOf(file ? resolve(file) : JSON.stringify(source));
  // A run on one datum has a report of its own: it must replace neither the full one nor the datum.
  const stem = `${file ? parse(file).name : (source.title ?? 'claims')}${on ? '-on-datum' : ''}`;
  const folder = out === undefined ? undefined : new CheckFolder(out, stem, fileId);

  let hasBegun = false;
  const onClaim = (claim: JudgedClaim): void => {
    // The last report goes once there is a verdict, so that a file with a mistake in it loses nothing.
    if (!hasBegun) folder?.clear(skipped);
    hasBegun = true;
    onLine(claimLine(claim, Math.max(...names.map(({ length }) => length))));
  };
  const datum = on === undefined ? undefined : await datumOf(on);
  const judged = judgeClaims(source, { seed, profile, names, on: datum, onClaim });

  const commandFor = (claims: readonly string[], datumFile?: string): string | undefined =>
    file &&
    commandLine(
      [file, ...claims],
      datumFile ? ['--on', datumFile] : ['--seed', `${seed}`, '--profile', profile],
    );
  const claims = judged.claims.map((claim): ReportedClaim => {
    const savedAs = claim.counterexample && !on ? folder?.counterexampleName(claim.name) : undefined;
    const repeat = commandFor([claim.name], out && savedAs ? join(out, savedAs) : on);
    return { ...claim, place: places.get(claim.name) ?? '', savedAs, repeat };
  });
  const verdicts = claims.map(({ status }) => VERDICT_OF[status]);
  const report: CheckReport = {
    schemaVersion: 1,
    fileId,
    verdict: (['fail', 'inconclusive'] as const).find((worst) => verdicts.includes(worst)) ?? 'pass',
    file,
    title: source.title ?? (file ? basename(file) : 'Claims'),
    on,
    equation: judged.equation,
    claims,
    skipped,
    provenance: {
      version: VERSION,
      node: process.versions.node,
      startedAt,
      seed,
      profile,
      command: commandFor(asked, on),
    },
  };
  return { report, page: await folder?.write(report) };
}

async function sourceOf(fileOrObject: string | object): Promise<ClaimsSource> {
  const source = readClaimsFile(fileOrObject);
  const place = typeof fileOrObject === 'string' ? fileOrObject : 'the claims object';
  if (source.claims.length === 0)
    throw refusal(
      { place },
      'there is nothing to judge. Under "claims:", give each claim a name and a formula.',
    );
  return withAnyTexRead(source);
}

async function datumOf(path: string): Promise<Datum> {
  const { readJsonFile } = await import('#text/json/parse');
  return readJsonFile(path).conformingTo(SavedCounterexample).datum;
}

function commandLine(operands: readonly string[], flags: readonly string[]): string {
  const looksLikeFlag = operands.some((word) => word.startsWith('-'));
  const words = looksLikeFlag ? [...flags, '--', ...operands] : [...operands, ...flags];
  return ['wavecheck', 'check', ...words].map(shellWord).join(' ');
}
