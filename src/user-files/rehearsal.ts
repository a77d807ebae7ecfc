// A dry run stores nothing, so the server cannot see that a user clashes with one of an earlier batch.
import { Fingerprints } from './fingerprints.js';
import type { PortableUser } from './shape.js';

export interface Verdict {
  outcome: 'created' | 'unchanged' | 'refused';
  message?: string | null;
  notes: string[];
  emailVerified: boolean;
  mayBeLockedOut: boolean;
}

export class Rehearsal {
  private readonly taken = new Fingerprints();

  /** What a real run would say of a user who got `verdict` in a dry one. */
  correct({ externalId, email = '', identities }: PortableUser, verdict: Verdict): Verdict {
    if (verdict.outcome !== 'created') return verdict;
    const id = `id ${externalId}`;
    const addresses = verdict.emailVerified ? [`address ${email.toLowerCase()}`] : [];
    const subjects = identities.flatMap(({ provider, subject, skip }) =>
      skip ? [] : `at ${provider} ${subject}`,
    );
    const isTaken = (key: string): boolean => this.taken.has(key);
    const instead = (outcome: Verdict['outcome'], message?: string): Verdict => ({
      outcome,
      message,
      notes: [],
      emailVerified: false,
      mayBeLockedOut: false,
    });

    const keys = [...addresses, ...subjects];
    if (isTaken(id)) {
      return keys.length === 0 || keys.some(isTaken)
        ? instead('unchanged')
        : instead('refused', 'An earlier record uses this external ID for a different user.');
    }
    if (subjects.some(isTaken)) return instead('refused', 'An earlier record has one of these identities.');
    if (addresses.some(isTaken)) return instead('refused', 'An earlier record has this verified email.');
    for (const key of [id, ...keys]) this.taken.add(key);
    return verdict;
  }
}
