import { z } from 'zod';
import type { Runtime } from '../../model/runtime.js';
import { addSeconds, DAY } from '../../platform/clock.js';
import { wholeNumber, parseInput } from '../../platform/input.js';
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

export async function figuresOf(
  runtime: Runtime,
  applicationId: string,
  days: number | null | undefined,
): Promise<Figures> {
  const dayCount = parseInput(periodSchema, { days: days ?? 30 }).days;
  const now = runtime.clock.now();
  const dates = Array.from({ length: dayCount }, (_, index) =>
    dayOf(addSeconds(now, (index + 1 - dayCount) * DAY)),
  );
  const counts = await runtime.db.fork().execute<Count[]>(
    `select to_char(day, 'YYYY-MM-DD') as day, provider_id as "providerId", outcome, sum(count)::int as count
     from login_counts where application_id = ? and day between ? and ? group by 1, 2, 3 order by 2, 3`,
    [applicationId, dates[0], dayOf(now)],
  );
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
