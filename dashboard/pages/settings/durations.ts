import { LARGEST_GRAPHQL_INT } from '../../api/graphql-int.js';

export const MINUTE = 60;
export const DAY = 24 * 60 * MINUTE;

/** An empty field becomes null, which the API refuses by the field's name. */
export function toSeconds(typed: string | undefined, unit: number): number | null {
  return typed ? Math.min(Math.round(Number(typed) * unit), LARGEST_GRAPHQL_INT) : null;
}
