import { Access } from '../../../domain/access/access.js';
import type { Caller } from '../../../domain/access/caller.js';
import { Loaders } from '../../../model/loaders.js';
import type { Runtime } from '../../../model/runtime.js';
import type { Share } from '../../../platform/fair-shares/shares.js';

/** Who sent an operation. */
export interface Sender {
  readonly requestId: string;
  /** The client's IP address, as rate limits count it. */
  readonly address: string;
  readonly caller: Caller | null;
  /** Reads the key or cookie anew. */
  readonly identify: () => Promise<Caller | null>;
  /** Makes every other application look missing, as a REST path that names one requires. */
  readonly onlyApplicationId?: string;
}

/** For one run of an operation. */
export interface Context {
  readonly runtime: Runtime;
  readonly requestId: string;
  readonly address: string;
  readonly access: Access;
  readonly loaders: Loaders;
}

export function shareOf(runtime: Runtime, { caller, address }: Sender): Share {
  return runtime.shareOf(caller?.id ?? address);
}

export function createContext(runtime: Runtime, sender: Sender): Context {
  const { requestId, address, caller, onlyApplicationId } = sender;
  const loaders = new Loaders(shareOf(runtime, sender).reader, runtime.clock);
  return { runtime, requestId, address, loaders, access: new Access(loaders, caller, onlyApplicationId) };
}
