// All that an application needs to sign people in with Postern: openid-client and jose, and no SDK.
import { createRemoteJWKSet, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from 'jose';
import * as oidc from 'openid-client';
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
}

interface VerifiedTokens {
  refreshToken: string;
  accessClaims: JWTPayload;
}

interface Connection {
  configuration: oidc.Configuration;
  keys: JWTVerifyGetKey;
}

function expected<Value>(value: Value | undefined, name: string): Value {
  if (value === undefined) throw new Error(`Postern sent no ${name}`);
  return value;
}

export class PosternClient {
  private connection?: Connection;

  constructor(private readonly settings: ClientSettings) {}

  async startLogin(): Promise<{ url: URL; pending: PendingLogin }> {
    const { configuration } = await this.connect();
    const pending = {
      state: oidc.randomState(),
      nonce: oidc.randomNonce(),
      codeVerifier: oidc.randomPKCECodeVerifier(),
    };
    const url = oidc.buildAuthorizationUrl(configuration, {
      redirect_uri: this.settings.redirectUri,
      scope: 'openid profile email',
      state: pending.state,
      nonce: pending.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(pending.codeVerifier),
      code_challenge_method: 'S256',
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
