import { randomBytes } from 'node:crypto';
import { SignJWT } from 'jose';
import { z } from 'zod';
import { DAY, epochSeconds, HOUR, MINUTE } from '../../src/platform/clock.js';
import type { SandboxOptions } from '../options.js';
import { createSealer, type Sealer } from '../sealer.js';
import { ExpiringMap } from './expiring-map.js';
import { claimsOf, personSchema } from './people.js';
import type { SigningKey } from './signing-key.js';

const CODE_LIFETIME = 5 * MINUTE;
const ACCESS_TOKEN_LIFETIME = HOUR;
const REFRESH_TOKEN_LIFETIME = 90 * DAY;

const grantSchema = z.object({
  id: z.string(),
  clientId: z.string(),
  person: personSchema,
  scopes: z.array(z.string()),
  authTime: z.number(),
});
/** One sign-in of one person at one client. Each of its tokens holds all of it. */
type Grant = z.infer<typeof grantSchema>;

interface PendingCode {
  grant: Grant;
  redirectUri: string;
  codeChallenge: string | undefined;
  nonce: string | undefined;
}

export interface TokenResponse {
  access_token: string;
  token_type: 'Bearer';
  expires_in: number;
  refresh_token: string;
  scope: string;
  id_token: string | undefined;
}

/** Tokens outlive a restart. Codes and revocations are held in memory, and do not. */
export class Grants {
  private readonly codes: ExpiringMap<PendingCode>;
  private readonly revoked: ExpiringMap<true>;
  private readonly tokens: Record<'access' | 'refresh', Sealer<Grant>>;

  constructor(
    private readonly options: SandboxOptions,
    private readonly signingKey: SigningKey,
  ) {
    const sealer = (name: string, lifetime: number): Sealer<Grant> =>
      createSealer(options, { name, lifetime, schema: grantSchema });
    this.codes = new ExpiringMap(options.clock, CODE_LIFETIME);
    this.revoked = new ExpiringMap(options.clock, REFRESH_TOKEN_LIFETIME);
    this.tokens = {
      access: sealer('access token', ACCESS_TOKEN_LIFETIME),
      refresh: sealer('refresh token', REFRESH_TOKEN_LIFETIME),
    };
  }

  issueCode(pending: PendingCode): string {
    const code = randomBytes(32).toString('base64url');
    this.codes.add(code, pending);
    return code;
  }

  takeCode(code: string): PendingCode | undefined {
    return this.codes.take(code);
  }

  async issueTokens(grant: Grant, nonce?: string): Promise<TokenResponse> {
    return {
      access_token: await this.tokens.access.seal(grant),
      token_type: 'Bearer',
      expires_in: ACCESS_TOKEN_LIFETIME,
      refresh_token: await this.tokens.refresh.seal(grant),
      scope: grant.scopes.join(' '),
      id_token: grant.scopes.includes('openid') ? await this.signIdToken(grant, nonce) : undefined,
    };
  }

  async find(kind: 'access' | 'refresh', token: string): Promise<Grant | null> {
    const grant = await this.tokens[kind].open(token);
    return grant && !this.revoked.get(grant.id) ? grant : null;
  }

  revoke(grant: Grant): void {
    this.revoked.add(grant.id, true);
  }

  private signIdToken(grant: Grant, nonce: string | undefined): Promise<string> {
    const now = epochSeconds(this.options.clock.now());
    return new SignJWT({ ...claimsOf(grant.person, grant.scopes), auth_time: grant.authTime, nonce })
      .setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid: this.signingKey.publicJwk.kid })
      .setIssuer(this.options.sandboxUrl)
      .setAudience(grant.clientId)
      .setIssuedAt(now)
      .setExpirationTime(now + ACCESS_TOKEN_LIFETIME)
      .sign(this.signingKey.privateKey);
  }
}
