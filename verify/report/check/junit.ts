import { total } from '#arrays';
import { type Markup, xml } from '#pages/html';
import type { CheckReport, ReportedClaim } from '#spec/schemas/check-report';
import { claimDetails } from './text.js';

/** A case for each claim. One that is refuted is a failure, and one that is undecided is an error. */
export function checkJunit({ title, claims, provenance }: CheckReport, marker: Markup): string {
  const [failures, errors] = ['refuted', 'undecided'].map(
    (wanted) => claims.filter(({ status }) => status === wanted).length,
  );
  const time = total(claims.map(({ seconds }) => seconds)).toFixed(3);
  const counts = xml`tests="${claims.length}" failures="${failures}" errors="${errors}" skipped="0" time="${time}"`;
  const testCase = (claim: ReportedClaim): Markup =>
    xml`<testcase classname="${title}" name="${claim.name}" time="${claim.seconds.toFixed(3)}">${outcomeOf(claim)}</testcase>\n`;
  return xml`<?xml version="1.0" encoding="UTF-8"?>
    ${marker}
    <testsuites name="wavecheck" ${counts}>
    <testsuite name="${title}" ${counts} timestamp="${provenance.startedAt?.slice(0, 19)}">
    ${claims.map(testCase)}</testsuite>
    </testsuites>\n`.text;
}

function outcomeOf(claim: ReportedClaim): Markup {
  const { status, reason } = claim;
  if (status === 'proved' || status === 'holds')
    return xml`<system-out>${status}: ${claimDetails(claim)}</system-out>`;
  const element = status === 'refuted' ? 'failure' : 'error';
  return xml`<${element} type="${status}" message="${reason}">${claimDetails(claim)}</${element}>`;
}
