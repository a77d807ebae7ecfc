// Which key signs and which are published follows from the stored times alone, so replicas agree.
import { createPrivateKey, type KeyObject } from 'node:crypto';
import type { EntityManager } from '@mikro-orm/postgresql';
import { exportJWK, generateKeyPair, type JWK } from 'jose';
import { MAX_ACCESS_TOKEN_TTL } from '../../model/applications/application.js';
import { newId } from '../../model/kit/row.js';
import { RetiredKey } from '../../model/logins/retired-key.js';
import { SIGNING_KEYS, SigningKey } from '../../model/logins/signing-key.js';
import { addSeconds, DAY, HOUR, MINUTE, type Clock } from '../../platform/clock.js';
import type { Database } from '../../platform/database/database.js';
import { lockName } from '../../platform/database/locks.js';
import { isDatabaseAway } from '../../platform/errors/database.js';
import type { Sealer } from '../../platform/sealing/sealer.js';

export const ALGORITHM = 'RS256';
/** How stale a replica's view of the keys can be. */
export const KEY_CACHE_MS = 1000;

/** How long a new key is published before it signs, so that verifiers' caches have it by then. */
const NOTICE = { scheduled: DAY, manual: HOUR };
const RETIRES_AFTER = MAX_ACCESS_TOKEN_TTL + 5 * MINUTE;

export interface Signer {
  kid: string;
  key: KeyObject;
}

function unretired(keys: SigningKey[], now: Date): SigningKey[] {
  return keys.filter((_key, index) => {
    const successor = keys[index + 1];
    return !successor || addSeconds(successor.signsFrom, RETIRES_AFTER) > now;
  });
}

function findKeys(em: EntityManager): Promise<SigningKey[]> {
  return em.findAll(SigningKey, { orderBy: { signsFrom: 'asc', id: 'asc' } });
}

export class SigningKeys {
  private cache: { keys: Promise<SigningKey[]>; loadedAt: number } | undefined;
  private lastKnown: SigningKey[] | undefined;
  private imported: Signer | undefined;

  constructor(
    private readonly db: Database,
    private readonly sealer: Sealer,
    private readonly clock: Clock,
  ) {}

  async signer(): Promise<Signer> {
    const keys = await this.load();
    const now = this.clock.now();
    // The first key also serves a replica whose clock is behind its creator's.
    const active = keys.findLast(({ signsFrom }) => signsFrom <= now) ?? keys[0];
    if (!active) throw new Error('There is no signing key.');
    if (this.imported?.kid !== active.id) {
      const jwk = this.sealer.open({ table: SIGNING_KEYS, id: active.id }, active.sealed);
      this.imported = { kid: active.id, key: createPrivateKey({ key: { ...jwk }, format: 'jwk' }) };
    }
    return this.imported;
  }

  async published(): Promise<JWK[]> {
    return unretired(await this.load(), this.clock.now()).map(({ publicJwk }) => publicJwk);
  }

  /** The key with this id, published or retired. Read past the cache, in the order in which a key moves. */
  async findPublicKey(kid: string): Promise<JWK | undefined> {
    const published = (await this.published()).find((key) => key.kid === kid);
    if (published) return published;
    const em = this.db.fork();
    return ((await em.findOne(SigningKey, kid)) ?? (await em.findOne(RetiredKey, kid)))?.publicJwk;
  }

  async createFirst(): Promise<void> {
    await this.update(async (em, keys) => keys[0] ?? this.create(em, 0));
    await this.load();
  }

  /** Announces a new key, or brings forward the one that is announced already. */
  rotate(): Promise<SigningKey> {
    return this.update(async (em, keys, now) => {
      const announced = keys.find(({ signsFrom }) => signsFrom > now);
      if (!announced) return this.create(em, NOTICE.manual);
      const soon = addSeconds(now, NOTICE.manual);
      if (announced.signsFrom > soon) announced.signsFrom = soon;
      return announced;
    });
  }

  /** After a leak: every token signed so far stops verifying. Refresh tokens keep working. */
  replaceAll(): Promise<SigningKey> {
    return this.update(async (em, keys) => {
      em.remove(keys);
      await em.nativeDelete(RetiredKey, {});
      return this.create(em, 0);
    });
  }

  /** Also deletes the private half of retired keys. */
  rotateIfDue(everyDays: number): Promise<void> {
    return this.update(async (em, keys, now) => {
      const kept = unretired(keys, now);
      for (const key of keys.filter((candidate) => !kept.includes(candidate))) {
        em.create(RetiredKey, { id: key.id, publicJwk: key.publicJwk, createdAt: now });
        em.remove(key);
      }
      const newest = keys.at(-1);
      if (!newest || everyDays === 0 || newest.signsFrom > now) return;
      const dueAt = addSeconds(newest.signsFrom, everyDays * DAY - NOTICE.scheduled);
      if (dueAt <= now) await this.create(em, NOTICE.scheduled);
    });
  }

  private async update<Result>(
    work: (em: EntityManager, keys: SigningKey[], now: Date) => Promise<Result>,
  ): Promise<Result> {
    const result = await this.db.transaction(async (em) => {
      await lockName(em, 'signing keys');
      return work(em, await findKeys(em), this.clock.now());
    });
    this.cache = undefined;
    return result;
  }

  private async create(em: EntityManager, noticeSeconds: number): Promise<SigningKey> {
    const { publicKey, privateKey } = await generateKeyPair(ALGORITHM, {
      modulusLength: 2048,
      extractable: true,
    });
    const id = newId();
    const createdAt = this.clock.now();
    return em.create(SigningKey, {
      id,
      createdAt,
      signsFrom: addSeconds(createdAt, noticeSeconds),
      publicJwk: { ...(await exportJWK(publicKey)), kid: id, alg: ALGORITHM, use: 'sig' },
      sealed: this.sealer.seal({ table: SIGNING_KEYS, id }, await exportJWK(privateKey)),
    });
  }

  private load(): Promise<SigningKey[]> {
    const now = this.clock.now().getTime();
    if (!this.cache || Math.abs(now - this.cache.loadedAt) >= KEY_CACHE_MS) {
      this.cache = { keys: this.fetch(), loadedAt: now };
    }
    return this.cache.keys;
  }

  /** While the database is away, other services can still fetch the keys and verify tokens. */
  private async fetch(): Promise<SigningKey[]> {
    try {
      return (this.lastKnown = await findKeys(this.db.fork()));
    } catch (error) {
      if (this.lastKnown && isDatabaseAway(error)) return this.lastKnown;
      throw error;
    }
  }
}
