// A transaction never waits for anything outside the database. So a login that needs an answer from another provider
// or from the login hook rolls back, gets that answer, and runs again.
import { setTimeout as sleep } from 'node:timers/promises';
import type { LoginHook } from '../../../model/applications/login-hook.js';
import { SYSTEM } from '../../../model/events/event.js';
import type { Runtime } from '../../../model/runtime.js';
import type { Identity } from '../../../upstream/contract.js';
import type { Arrival } from '../../connections/identity.js';
import { recheckGroups, type Recheck } from '../../connections/recheck-groups.js';
import { callHook, type HookQuestion, type HookResult } from '../../login-hook/call.js';

/** The user is waiting. A check of groups that takes longer goes on by itself. */
const PATIENCE_MS = 4000;

/** What has been asked for this login so far. */
export interface Opinions {
  /** By connection: how the checks of its groups ended. */
  rechecks: Map<string, Recheck>;
  /** By the id of the user whom the hook was told about, which is null for a new one. */
  hookResults: Map<string | null, HookResult>;
}

export interface PendingLogin extends Arrival {
  opinions: Opinions;
}

/** Who asks to be let in, by the word of a provider or of the connection that keeps its last word. */
export interface Applicant extends Pick<PendingLogin, 'config' | 'opinions'> {
  identity: Pick<Identity, 'subject' | 'email' | 'emailVerified' | 'name' | 'groups'>;
}

export class GroupsInDoubt extends Error {
  constructor(readonly connectionIds: string[]) {
    super('The groups of other connections must be checked first.');
  }
}

export class HookNotAsked extends Error {
  constructor(
    readonly hook: LoginHook,
    readonly question: HookQuestion,
  ) {
    super('The login hook must be called first.');
  }
}

/** It ends, because no connection is asked about twice, and the hook's rule limits its calls. */
export async function withOpinions<Result>(
  runtime: Runtime,
  logIn: (opinions: Opinions) => Promise<Result>,
): Promise<Result> {
  const opinions: Opinions = { rechecks: new Map(), hookResults: new Map() };
  let tooLate: Promise<Recheck> | undefined;

  async function recheck(id: string): Promise<void> {
    tooLate ??= sleep(PATIENCE_MS, 'unavailable' as const, { ref: false });
    opinions.rechecks.set(id, await Promise.race([recheckGroups(runtime, SYSTEM, id), tooLate]));
  }

  for (;;) {
    try {
      return await logIn(opinions);
    } catch (error) {
      if (error instanceof GroupsInDoubt) await Promise.all(error.connectionIds.map(recheck));
      else if (error instanceof HookNotAsked)
        opinions.hookResults.set(
          error.question.user?.id ?? null,
          await callHook(runtime, error.hook, error.question),
        );
      else throw error;
    }
  }
}
