import { z } from 'zod';
import type { Loaders } from '../../model/loaders.js';
import type { Runtime } from '../../model/runtime.js';
import { addSeconds, DAY } from '../../platform/clock.js';
import { wholeNumber, parseInput } from '../../platform/input.js';
import { arrayOf, sql } from '../../platform/sql.js';
import { type ListedProvider, providerOf } from '../provider-settings/marketplace.js';
import { dayOf } from './count-login.js';

interface Tally {
  logins: number;
  signUps: number;
  failures: number;
}

type ProviderFigures = Tally & { provider: ListedProvider };

interface Figures extends Tally {
  days: (Tally & { date: string; providers: ProviderFigures[] })[];
  providers: ProviderFigures[];
  failureCauses: { cause: string; count: number }[];
}

interface Count {
  day: string;
  providerId: string;
  outcome: string;
  count: number;
}

const periodSchema = z.object({ days: wholeNumber(1, 366) });

const isFailure = ({ outcome }: Count): boolean => outcome !== 'signed_in' && outcome !== 'signed_up';
const sum = (counts: Count[]): number => counts.reduce((total, { count }) => total + count, 0);

function tally(counts: Count[]): Tally {
  const failures = sum(counts.filter(isFailure));
  return {
    logins: sum(counts) - failures,
    signUps: sum(counts.filter(({ outcome }) => outcome === 'signed_up')),
    failures,
  };
}

/** The largest group comes first. */
function groups(counts: Count[], key: 'providerId' | 'outcome'): [string, Count[]][] {
  return [...new Set(counts.map((count) => count[key]))]
    .filter((value) => value !== '')
    .map((value): [string, Count[]] => [value, counts.filter((count) => count[key] === value)])
    .sort(([, first], [, second]) => sum(second) - sum(first));
}

function loadCounts(loaders: Loaders, applicationId: string, from: string, to: string): Promise<Count[]> {
  const loader = loaders.named(`login counts ${from} ${to}`, async (ids: readonly string[]) => {
    const rows = await loaders.reader.query(
      sql`select application_id, to_char(day, 'YYYY-MM-DD'), provider_id, outcome, sum(count) from login_counts
          where application_id = any(${arrayOf(ids, 'uuid')}) and day between ${from} and ${to}
          group by 1, 2, 3, 4 order by 3, 4`,
    );
    const counts = new Map<string, Count[]>(ids.map((id) => [id, []]));
    for (const [id, day, providerId, outcome, count] of rows as [string, string, string, string, string][])
      counts.get(id)?.push({ day, providerId, outcome, count: Number(count) });
    return [...counts.values()];
  });
  return loader.load(applicationId);
}

export async function figuresOf(
  runtime: Runtime,
  loaders: Loaders,
  applicationId: string,
  days: number | null | undefined,
): Promise<Figures> {
  const dayCount = parseInput(periodSchema, { days: days ?? 30 }).days;
  const { now } = loaders;
  const dates = Array.from({ length: dayCount }, (_, index) =>
    dayOf(addSeconds(now, (index + 1 - dayCount) * DAY)),
  );
  const counts = await loadCounts(loaders, applicationId, dates[0] ?? '', dayOf(now));
  const byProvider = (some: Count[]): ProviderFigures[] =>
    groups(some, 'providerId').map(([id, own]) => ({
      provider: providerOf(runtime.settings, id),
      ...tally(own),
    }));
  return {
    ...tally(counts),
    providers: byProvider(counts),
    failureCauses: groups(counts.filter(isFailure), 'outcome').map(([cause, own]) => ({
      cause,
      count: sum(own),
    })),
    days: dates.map((date) => {
      const own = counts.filter(({ day }) => day === date);
      return { date, ...tally(own), providers: byProvider(own) };
    }),
  };
}
