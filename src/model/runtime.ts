import type { Clock } from '../platform/clock.js';
import { Database } from '../platform/database/database.js';
import type { DocumentCache } from '../platform/outbound/document-cache.js';
import type { FairShares } from '../platform/fair-shares/shares.js';
import type { RateLimit } from '../platform/limits/rate-limit.js';
import type { Logger } from '../platform/logging/logger.js';
import type { Outbound } from '../platform/outbound/outbound.js';
import type { PublicOutbound } from '../platform/outbound/public-outbound.js';
import type { Broadcast } from '../platform/redis/broadcast.js';
import type { Redis } from '../platform/redis/redis.js';
import type { Mac } from '../platform/sealing/mac.js';
import { Sealer } from '../platform/sealing/sealer.js';
import type { Settings } from '../platform/settings/settings.js';
import type { RefreshResult, Upstream } from '../upstream/contract.js';
import type { ClientKeys, ClientMetadata } from './applications/client-registration.js';
import type { ClientFinder } from './applications/client.js';
import type { MachineFinder } from './applications/machine.js';

export interface AccessLimits {
  passwordsByAddress: RateLimit;
  passwordsByAccount: RateLimit;
  /** The logins that begin at the API. The gate counts its own. */
  loginsByAddress: RateLimit;
  registrationsByAddress: RateLimit;
}

/** What the API and the gate both stand on. */
export interface Surroundings {
  readonly settings: Settings;
  readonly clock: Clock;
  readonly log: Logger;
  readonly redis: Redis | undefined;
  readonly outbound: Outbound;
  /** For addresses that a stranger chose. It never reaches a private host, whatever the operator allows. */
  readonly publicOutbound: PublicOutbound;
  readonly upstream: Upstream;
}

/** The long-lived parts of an API process. Services take it as their first argument. */
export interface Runtime extends Surroundings {
  readonly db: Database;
  readonly findClient: ClientFinder;
  readonly findMachine: MachineFinder;
  readonly sealer: Sealer;
  readonly mac: Mac;
  readonly broadcast: Broadcast;
  readonly limits: AccessLimits;
  readonly shareOf: FairShares;
  readonly clientDocuments: DocumentCache<ClientMetadata>;
  /** By `jwksUri`, and by the document's URL. They are apart, so that strangers cannot push out an admin's. */
  readonly clientKeys: Record<'own' | 'outside', DocumentCache<ClientKeys>>;
  /** Refreshes of provider tokens under way in this process, by connection. */
  readonly providerRefreshes: Map<string, Promise<RefreshResult | undefined>>;
}
