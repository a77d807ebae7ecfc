import type { FiguresFragment } from '../../generated/graphql.js';

export type Day = FiguresFragment['days'][number];

export interface Series {
  name: string;
  color: string;
  providerIds: string[];
  total: number;
}

const COLORS = ['#6366f1', '#38bdf8', '#14b8a6', '#f59e0b', '#ec4899'];
const OTHERS_COLOR = '#a1a1aa';

/** A series for each of the busiest providers, and one for the rest. */
export function seriesOf({ providers }: FiguresFragment): Series[] {
  const series = new Map<string, Series>();
  providers
    .filter(({ logins }) => logins > 0)
    .forEach(({ provider, logins }, rank) => {
      const color = COLORS[rank] ?? OTHERS_COLOR;
      const name = color === OTHERS_COLOR ? 'Others' : provider.name;
      const { providerIds = [], total = 0 } = series.get(name) ?? {};
      series.set(name, { name, color, providerIds: [...providerIds, provider.id], total: total + logins });
    });
  return [...series.values()];
}

export function loginsOn(day: Day, { providerIds }: Series): number {
  return day.providers
    .filter(({ provider }) => providerIds.includes(provider.id))
    .reduce((sum, { logins }) => sum + logins, 0);
}

/** A round number that is at least the busiest day's, and whose half is whole. */
export function axisTop(days: Day[]): number {
  const half = Math.max(1, ...days.map(({ logins }) => logins / 2));
  const step = 10 ** Math.floor(Math.log10(half));
  return 2 * Math.ceil(half / step) * step;
}
