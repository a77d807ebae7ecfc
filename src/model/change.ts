import type { EntityManager } from '@mikro-orm/postgresql';
import type { Rows } from '../platform/database/prepared/rows.js';
import type { Statements } from '../platform/database/statements.js';
import type { Actor, Event, EventData, EventType } from './events/event.js';
import type { Runtime } from './runtime.js';

export interface EventFacts {
  data?: EventData;
  /** Details about the user that must go when the user is deleted. */
  personal?: EventData;
  userId?: string;
  reference?: string;
  /** Where it is not the actor of the whole change. */
  actor?: Actor;
}

/** One transaction, on either side. Its rows, events and jobs commit together or not at all. */
export interface Change {
  readonly runtime: Runtime;
  readonly statements: Statements;
  readonly now: Date;
  readonly actor: Actor;
  /** Those recorded so far. */
  readonly events: readonly Event[];
  readonly record: (applicationId: string, type: EventType, facts: EventFacts) => void;
  /** Sets fields and `updatedAt`, and returns the names of those that differed, for an event. */
  readonly assign: <Target extends { updatedAt: Date }>(
    target: Target,
    fields: NoInfer<Partial<Target>>,
  ) => string[];
}

/** For what admins and jobs do. */
export interface OrmChange extends Change {
  readonly em: EntityManager;
  /**
   * For what new settings do to users and sessions. It runs last in the transaction, so it goes by the settings that
   * are committed, however many changed. A rehearsal leaves it out.
   */
  readonly followUp: (work: () => Promise<unknown>) => void;
}

/** What a configuration file may choose for an object. Postern generates what is left out. */
export interface Chosen {
  id?: string;
  secret?: string;
}

/** For logins, tokens and imports. */
export interface RowsChange extends Change {
  readonly rows: Rows;
}
