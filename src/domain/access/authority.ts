// For work that both a caller of the API and the operator's commands can do.
import { SYSTEM, type Actor } from '../../model/events/event.js';
import type { Access } from './access.js';

export type Authority = { readonly actor: Actor } & Pick<
  Access,
  | 'may'
  | 'isWithinReach'
  | 'require'
  | 'requireToShareVault'
  | 'mayCreateApplications'
  | 'requireToAppointOwners'
>;

/** Whoever runs a command on the database, or starts the server, may do everything. */
export const OPERATOR: Authority = {
  actor: SYSTEM,
  may: () => Promise.resolve(true),
  isWithinReach: () => Promise.resolve(true),
  require: () => Promise.resolve(),
  requireToShareVault: () => Promise.resolve(),
  mayCreateApplications: () => true,
  requireToAppointOwners: () => undefined,
};

/** Within an application that they are creating. They own it, though nothing outside the transaction sees that yet. */
export function asCreator(authority: Authority): Authority {
  return {
    ...OPERATOR,
    actor: authority.actor,
    requireToAppointOwners: () => authority.requireToAppointOwners(),
  };
}
