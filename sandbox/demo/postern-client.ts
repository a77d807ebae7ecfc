// All that an application needs to sign people in with Postern: openid-client and jose, and no SDK.
import { createRemoteJWKSet, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from 'jose';
import * as oidc from 'openid-client';
import { z } from 'zod';
import type { Clock } from '../../src/platform/clock.js';

interface ClientSettings {
  issuer: string;
  clientId: string;
  redirectUri: string;
  clock: Clock;
}

/** What the browser keeps between leaving for Postern and coming back. */
export interface PendingLogin {
  state: string;
  nonce: string;
  codeVerifier: string;
  /** The id of the user who asked to link an account. Left out for a sign-in. */
  linkTo?: string;
}

interface VerifiedTokens {
  accessToken: string;
  refreshToken: string;
  accessClaims: JWTPayload;
}

interface Connection {
  configuration: oidc.Configuration;
  keys: JWTVerifyGetKey;
}

const refusalSchema = z.object({
  error: z.string(),
  error_description: z.string().optional(),
  error_code: z.string().optional(),
});

const linkedSchema = z.object({
  data: z.object({
    provider: z.object({ name: z.string() }),
    provider_user_id: z.string(),
    provider_user_info: z.object({ email: z.string().nullable(), name: z.string().nullable() }),
  }),
});

/** An OAuth error in linking, which openid-client knows nothing of. */
export class LinkRefused extends Error {
  constructor(readonly refusal: z.infer<typeof refusalSchema>) {
    super(refusal.error);
  }
}

function expected<Value>(value: Value | undefined, name: string): Value {
  if (value === undefined) throw new Error(`Postern sent no ${name}`);
  return value;
}

export class PosternClient {
  private connection?: Connection;

  constructor(private readonly settings: ClientSettings) {}

  async startLogin(linkTo?: string): Promise<{ url: URL; pending: PendingLogin }> {
    const { configuration } = await this.connect();
    const pending = {
      state: oidc.randomState(),
      nonce: oidc.randomNonce(),
      codeVerifier: oidc.randomPKCECodeVerifier(),
      linkTo,
    };
    const url = oidc.buildAuthorizationUrl(configuration, {
      redirect_uri: this.settings.redirectUri,
      scope: 'openid profile email',
      state: pending.state,
      nonce: pending.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(pending.codeVerifier),
      code_challenge_method: 'S256',
      // The prompt keeps a provider from picking the account that the user has just signed in with.
      ...(linkTo && { intent: 'link', prompt: 'select_account' }),
    });
    return { url, pending };
  }

  async finishLogin(
    callback: URL,
    pending: PendingLogin,
  ): Promise<VerifiedTokens & { idClaims: JWTPayload }> {
    const { configuration } = await this.connect();
    const tokens = await oidc.authorizationCodeGrant(configuration, callback, {
      expectedState: pending.state,
      expectedNonce: pending.nonce,
      pkceCodeVerifier: pending.codeVerifier,
    });
    const idClaims = await this.verify(expected(tokens.id_token, 'ID token'));
    return { ...(await this.accept(tokens)), idClaims };
  }

  /** The code in the callback of a link. `pending` was found by its `state`, which leaves `iss` to check (RFC 9207). */
  linkCode({ searchParams }: URL): string {
    if (searchParams.get('iss') !== this.settings.issuer)
      throw new Error('the callback is from another issuer');
    const refusal = refusalSchema.safeParse(Object.fromEntries(searchParams)).data;
    if (refusal) throw new LinkRefused(refusal);
    return expected(searchParams.get('code') ?? undefined, 'code');
  }

  /** Adds the account that `code` stands for to the user of `accessToken`. */
  async link(
    code: string,
    { codeVerifier }: PendingLogin,
    accessToken: string,
  ): Promise<{ provider: string; account: string }> {
    const { issuer, redirectUri } = this.settings;
    const response = await fetch(`${issuer}/oauth/link`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${accessToken}` },
      body: new URLSearchParams({ code, redirect_uri: redirectUri, code_verifier: codeVerifier }),
      signal: AbortSignal.timeout(10_000),
    });
    const answer: unknown = await response.json().catch(() => undefined);
    const refusal = refusalSchema.safeParse(answer).data;
    if (refusal) throw new LinkRefused(refusal);
    const linked = expected(linkedSchema.safeParse(answer).data, 'connection').data;
    const { email, name } = linked.provider_user_info;
    return { provider: linked.provider.name, account: email ?? name ?? linked.provider_user_id };
  }

  /** The refresh token is spent by this call: keep the one that comes back. */
  async refresh(refreshToken: string): Promise<VerifiedTokens> {
    const { configuration } = await this.connect();
    return this.accept(await oidc.refreshTokenGrant(configuration, refreshToken));
  }

  async signOut(refreshToken: string): Promise<void> {
    const { configuration } = await this.connect();
    await oidc.tokenRevocation(configuration, refreshToken, { token_type_hint: 'refresh_token' });
  }

  private async accept(tokens: oidc.TokenEndpointResponse): Promise<VerifiedTokens> {
    return {
      accessToken: tokens.access_token,
      refreshToken: expected(tokens.refresh_token, 'refresh token'),
      // Without the type, an ID token would pass for an access token.
      accessClaims: await this.verify(tokens.access_token, 'at+jwt'),
    };
  }

  private async verify(token: string, typ?: string): Promise<JWTPayload> {
    const { issuer, clientId, clock } = this.settings;
    const { keys } = await this.connect();
    const { payload } = await jwtVerify(token, keys, {
      issuer,
      // Applications share the issuer and its keys: only the audience says that a token is for this one.
      audience: clientId,
      typ,
      algorithms: ['RS256'],
      currentDate: clock.now(),
    });
    return payload;
  }

  /** At first use, since Postern may start after this application. A failure is not remembered. */
  private async connect(): Promise<Connection> {
    if (this.connection) return this.connection;
    const issuer = new URL(this.settings.issuer);
    const configuration = await oidc.discovery(issuer, this.settings.clientId, undefined, oidc.None(), {
      // Plain http is for development on loopback. Leave this out in production.
      execute: issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : [],
      timeout: 10,
    });
    const jwksUri = new URL(expected(configuration.serverMetadata().jwks_uri, 'jwks_uri'));
    // These tokens come straight from Postern, so an unknown key id means a new key: fetch it at once.
    this.connection = { configuration, keys: createRemoteJWKSet(jwksUri, { cooldownDuration: 0 }) };
    return this.connection;
  }
}
