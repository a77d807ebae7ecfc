import type { Runtime } from '../../model/runtime.js';
import type { SessionStore } from '../sessions/session-store.js';
import type { SigningKeys } from '../signing-keys/signing-keys.js';

/** The runtime of whatever signs or reads Postern's own tokens. */
export interface TokenRuntime extends Runtime {
  readonly signingKeys: SigningKeys;
  readonly sessions: SessionStore;
}
