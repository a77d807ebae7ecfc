import { distance } from 'fastest-levenshtein';

const PREFIX = /^POSTERN_/i;

/** Some settings have the prefix and some do not, so the names are also compared without it. */
function nearest(name: string, known: string[]): string | undefined {
  const typed = name.toUpperCase();
  const scoreOf = (other: string): number =>
    Math.min(distance(typed, other), distance(typed, `POSTERN_${other}`) + 0.5);
  const candidates = known.filter((other) => typed.includes('FILE') || !other.endsWith('_FILE'));
  return candidates.toSorted((one, other) => scoreOf(one) - scoreOf(other))[0];
}

/** A warning for each name that looks like a setting and is none. */
export function unknownNameWarnings(given: string[], known: string[]): string[] {
  return given
    .filter((name) => PREFIX.test(name) && !known.includes(name))
    .map((name) => `${name} is not a setting, and is ignored. Did you mean ${nearest(name, known)}?`);
}
