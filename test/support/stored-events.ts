import { EVENTS } from '../../src/api/openapi/events.js';
import type { EventType } from '../../src/model/events/event.js';
import { queryOnce } from './postgres.js';

/** Where the events in a database depart from their descriptions. A field that is not described counts too. */
export async function misdescribedEvents(databaseUrl: string) {
  const events = await queryOnce(databaseUrl, 'select type, details, personal from events');
  const mistakes = events.flatMap(({ type, details, personal }) => {
    const { data } = EVENTS[type as EventType];
    // Without `personal` it is the event as it reads once its user is deleted.
    return [{ ...details, ...personal }, ...(personal ? [details] : [])]
      .flatMap((fields) => data.safeParse(fields).error?.issues ?? [])
      .map(({ path, message }) => `${[type, ...path].join(' ')}: ${message}`);
  });
  return [...new Set(mistakes)];
}
