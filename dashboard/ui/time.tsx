import { Text } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';

const MINUTE_MS = 60_000;
const UNITS = [
  ['year', 365 * 24 * 60],
  ['month', 30 * 24 * 60],
  ['day', 24 * 60],
  ['hour', 60],
  ['minute', 1],
] as const;

const relative = new Intl.RelativeTimeFormat('en');
const exact = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

function inWords(minutes: number, underAMinute: string): string {
  const [unit, length] = UNITS.find(([, length]) => Math.abs(minutes) >= length) ?? [];
  return unit && length ? relative.format(Math.round(minutes / length), unit) : underAMinute;
}

export function useNow(): number {
  const [now, setNow] = useState(Date.now);
  useInterval(() => setNow(Date.now()), MINUTE_MS / 2, { autoInvoke: true });
  return now;
}

export function exactTime(moment: string): string {
  return exact.format(new Date(moment));
}

/** "3 hours ago", with the exact moment on hovering. What `isDue` has not happened yet. */
export function Time({ children: moment, isDue }: { children: string; isDue?: boolean }): ReactNode {
  const minutes = (Date.parse(moment) - useNow()) / MINUTE_MS;
  return (
    <Text component="time" dateTime={moment} title={exactTime(moment)} inherit c="dimmed" textWrap="nowrap">
      {isDue ? inWords(Math.max(minutes, 0), 'within a minute') : inWords(minutes, 'just now')}
    </Text>
  );
}
