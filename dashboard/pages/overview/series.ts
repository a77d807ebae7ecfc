import type { ConfigLoginsFragment, FiguresFragment } from '../../generated/graphql.js';

export type Day = FiguresFragment['days'][number];

export interface Series {
  name: string;
  color: string;
  keys: Set<string>;
  total: number;
}

const COLORS = ['#6366f1', '#38bdf8', '#14b8a6', '#f59e0b', '#ec4899'];
const OTHERS_COLOR = '#a1a1aa';

function keyOf({ provider, slug }: ConfigLoginsFragment): string {
  return `${provider.id} ${slug}`;
}

/** A series for each of the busiest providers, and one for the rest. */
export function seriesOf({ providerConfigs }: FiguresFragment): Series[] {
  const configs = providerConfigs.filter(({ logins }) => logins > 0);
  const series = new Map<string, Series>();
  configs.forEach((config, rank) => {
    const color = COLORS[rank] ?? OTHERS_COLOR;
    const hasNamesake = configs.some((other) => other !== config && other.name === config.name);
    const ownName = hasNamesake && config.slug ? `${config.name} (${config.slug})` : config.name;
    const name = color === OTHERS_COLOR ? 'Others' : ownName;
    const { keys = new Set<string>(), total = 0 } = series.get(name) ?? {};
    series.set(name, { name, color, keys: keys.add(keyOf(config)), total: total + config.logins });
  });
  return [...series.values()];
}

function loginsAt(day: Day, { keys }: Series): number {
  return day.providerConfigs
    .filter((config) => keys.has(keyOf(config)))
    .reduce((sum, { logins }) => sum + logins, 0);
}

/** A day lists only its busiest providers, so the others are what remains of its total. */
export function loginsOn(day: Day, one: Series, all: Series[]): number {
  if (one.color !== OTHERS_COLOR) return loginsAt(day, one);
  return all.reduce((rest, other) => (other === one ? rest : rest - loginsAt(day, other)), day.logins);
}

/** A round number that is at least the busiest day's, and whose half is whole. */
export function axisTop(days: Day[]): number {
  const half = Math.max(1, ...days.map(({ logins }) => logins / 2));
  const step = 10 ** Math.floor(Math.log10(half));
  return 2 * Math.ceil(half / step) * step;
}
