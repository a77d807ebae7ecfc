// What `postern users import` prints.
import type { ImportPlan } from '../src/user-files/run.js';
import { describePlace, quote } from '../src/user-files/shape.js';
import type { Report, Tally } from '../src/user-files/tally.js';
import { grouped } from './progress.js';

function users(count: number): string {
  return count === 1 ? '1 user' : `${grouped(count)} users`;
}

/** A refusal always, and notes on request. */
export function linesFor(
  { place, externalId, outcome, message, notes }: Report,
  isVerbose: boolean,
): string[] {
  const said = outcome === 'refused' ? [`Refused. ${message}`] : isVerbose ? notes : [];
  return said.map(
    (text) => `${describePlace(place)}${externalId ? ` (${quote(externalId)})` : ''}: ${text}\n`,
  );
}

export function countsOf({ counts }: Tally): string {
  return `${grouped(counts.created)} created, ${grouped(counts.unchanged)} unchanged, ${grouped(counts.refused)} refused`;
}

/** It may be pasted into a shell. */
function asWord(name: string): string {
  return /^[\w.-]{1,80}$/.test(name) ? name : 'NAME';
}

function aboutOptional(name: string): string {
  return (
    `The enterprise connection ${quote(name)} is not imported, so it does not verify any user’s email. ` +
    `If you have configured the same provider, map it with --provider ${asWord(name)}=SLUG before you import.`
  );
}

function aboutUnmapped(name: string, count: number): string {
  const word = asWord(name);
  return (
    `${users(count)} refused because ${quote(name)} matches none of this application’s providers. ` +
    `Add the provider, map it with --provider ${word}=SLUG, or skip its identities with --provider ${word}= ` +
    '(an empty slug). Then run the import again.'
  );
}

export function summaryOf(tally: Tally, { configs, mapping, dryRun }: ImportPlan): string {
  const notes = [...tally.notes].map(([note, { count, firstPlaces }]) => {
    const more = count > firstPlaces.length ? '; --verbose lists all' : '';
    return `${users(count)}: ${note} (${firstPlaces.map(describePlace).join('; ')}${more})`;
  });
  const counts = `${countsOf(tally)}, ${grouped(tally.counts.mayBeLockedOut)} may be unable to sign in.`;
  const providers = tally.describeProviders(configs);
  return [
    ...(providers && [`Providers: ${providers}.`]),
    ...notes,
    ...[...tally.unmapped].map(([name, count]) => aboutUnmapped(name, count)),
    ...[...tally.optional].filter((name) => !mapping.has(name)).map(aboutOptional),
    dryRun ? `Dry run, so nothing was stored: ${counts}` : counts,
  ].join('\n');
}
