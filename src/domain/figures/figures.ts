import { z } from 'zod';
import type { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Loaders } from '../../model/loaders.js';
import type { Runtime } from '../../model/runtime.js';
import { addSeconds, DAY } from '../../platform/clock.js';
import { wholeNumber, parseInput } from '../../platform/input.js';
import type { Settings } from '../../platform/settings/settings.js';
import { arrayOf, sql } from '../../platform/sql.js';
import { type ListedProvider, providerOf } from '../provider-settings/marketplace.js';
import { liveConfigs } from '../providers/queries.js';
import { dayOf } from './count-login.js';

interface Tally {
  logins: number;
  signUps: number;
  failures: number;
}

type ProviderFigures = Tally & { provider: ListedProvider };

interface ByProvider {
  providers: ProviderFigures[];
  providerConfigs: (ProviderFigures & { slug: string | null; name: string })[];
}

interface Figures extends Tally, ByProvider {
  days: (Tally & ByProvider & { date: string })[];
  failureCauses: { cause: string; count: number }[];
}

interface Count {
  day: string;
  providerId: string;
  slug: string;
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
function groups(counts: Count[], key: 'providerId' | 'slug' | 'outcome'): [string, Count[]][] {
  const byValue = new Map<string, Count[]>(counts.map((count) => [count[key], []]));
  for (const count of counts) byValue.get(count[key])?.push(count);
  return [...byValue].sort(([, first], [, second]) => sum(second) - sum(first));
}

function byProvider(settings: Settings, configs: Map<string, ProviderConfig>, counts: Count[]): ByProvider {
  const known = groups(counts, 'providerId')
    .filter(([id]) => id !== '')
    .map(([id, own]) => ({ provider: providerOf(settings, id), own }));
  const total = ({ logins, failures }: Tally): number => logins + failures;
  return {
    providers: known.map(({ provider, own }) => ({ provider, ...tally(own) })),
    providerConfigs: known
      .flatMap(({ provider, own }) =>
        groups(own, 'slug').map(([slug, atConfig]) => {
          const config = configs.get(slug);
          const displayName = config?.providerId === provider.id ? config.displayName : null;
          return { provider, slug: slug || null, name: displayName ?? provider.name, ...tally(atConfig) };
        }),
      )
      .sort((first, second) => total(second) - total(first)),
  };
}

function loadCounts(loaders: Loaders, applicationId: string, from: string, to: string): Promise<Count[]> {
  const loader = loaders.named(`login counts ${from} ${to}`, async (ids: readonly string[]) => {
    const rows = await loaders.reader.query(
      sql`select application_id, to_char(day, 'YYYY-MM-DD'), provider_id, slug, outcome, sum(count) from login_counts
          where application_id = any(${arrayOf(ids, 'uuid')}) and day between ${from} and ${to}
          group by 1, 2, 3, 4, 5 order by 3, 4, 5`,
    );
    const counts = new Map<string, Count[]>(ids.map((id) => [id, []]));
    for (const [id, day, providerId, slug, outcome, count] of rows as [
      string,
      string,
      string,
      string,
      string,
      string,
    ][])
      counts.get(id)?.push({ day, providerId, slug, outcome, count: Number(count) });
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
  const [counts, live] = await Promise.all([
    loadCounts(loaders, applicationId, dates[0] ?? '', dayOf(now)),
    liveConfigs(loaders, applicationId),
  ]);
  const configs = new Map(live.map((config) => [config.slug, config]));
  return {
    ...tally(counts),
    ...byProvider(runtime.settings, configs, counts),
    failureCauses: groups(counts.filter(isFailure), 'outcome').map(([cause, own]) => ({
      cause,
      count: sum(own),
    })),
    days: dates.map((date) => {
      const own = counts.filter(({ day }) => day === date);
      return { date, ...tally(own), ...byProvider(runtime.settings, configs, own) };
    }),
  };
}
