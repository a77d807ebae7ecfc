// The token endpoint. openid-client makes each request; its fetch hook bends it to the provider and back.
import {
  authorizationCodeGrant,
  customFetch,
  genericGrantRequest,
  refreshTokenGrant,
  type Configuration,
  type TokenEndpointResponse,
} from 'openid-client';
import { DAY } from '../../platform/clock.js';
import type { ProviderTokens, UpstreamLogin } from '../contract.js';
import { pickText, type JsonObject } from '../kit/json.js';
import { ProviderFailure } from '../kit/provider-failure.js';
import { grantedScopes } from '../kit/scopes.js';
import type { Conversation } from './conversation.js';
import { clientConfiguration, type Server } from './server.js';

// RFC 6749 Appendix A.12. Length is not capped: some providers' tokens run to thousands of characters.
const TOKEN = /^[\x20-\x7e]+$/;
const MAX_LIFETIME = 100 * 365 * DAY;

export interface Grant {
  tokens: ProviderTokens;
  /** The provider's answer as it came. Its ID token is not verified yet. */
  answer: JsonObject;
}

/** openid-client wants a Response, and one with a body costs a stream and a second parse. */
class ParsedAnswer extends Response {
  override readonly json: () => Promise<JsonObject>;

  constructor(answer: JsonObject) {
    super();
    this.json = () => Promise.resolve(answer);
  }
}

function isToken(value: unknown): value is string {
  return typeof value === 'string' && TOKEN.test(value);
}

/** An answer as RFC 6749 §5.1 has it, whatever types the provider used. */
function standardAnswer(
  answer: JsonObject,
): Pick<TokenEndpointResponse, 'access_token' | 'expires_in'> & JsonObject {
  if (!isToken(answer.access_token))
    throw new ProviderFailure('invalid_answer', 'The response has no usable access_token.');
  const lifetime = Math.ceil(Number(pickText(answer, 'expires_in')));
  return {
    access_token: answer.access_token,
    token_type: 'bearer',
    refresh_token: isToken(answer.refresh_token) ? answer.refresh_token : undefined,
    expires_in: lifetime > 0 ? Math.min(lifetime, MAX_LIFETIME) : undefined,
  };
}

async function requestGrant(
  conversation: Conversation,
  server: Server,
  { what, asked, reportedScopes }: { what: string; asked: string[]; reportedScopes?: string | null },
  grant: (configuration: Configuration) => Promise<TokenEndpointResponse>,
): Promise<Grant> {
  const { provider, client } = conversation;
  const configuration = clientConfiguration(conversation, server);
  let answer: JsonObject = {};
  let isRefresh = false;
  let hasIdTokenAlone = false;
  configuration[customFetch] = async (url, { body }) => {
    const call = { url, form: Object.fromEntries(body as URLSearchParams), auth: server.clientAuth };
    isRefresh = 'refresh_token' in call.form;
    answer = await conversation.fetchObject(what, provider.tokenCall?.(call, client) ?? call);
    hasIdTokenAlone =
      provider.profile.source === 'userinfo_if_it_answers' &&
      !answer.access_token &&
      isToken(answer.id_token);
    // openid-client insists on an access token.
    return new ParsedAnswer(standardAnswer(hasIdTokenAlone ? { ...answer, access_token: 'none' } : answer));
  };

  const response = await grant(configuration);
  // Assuming an end for a token that cannot be renewed would only throw it away early.
  const assumedLifetime = isRefresh || response.refresh_token ? provider.assumedLifetime : undefined;
  const tokens = {
    accessToken: hasIdTokenAlone ? null : response.access_token,
    refreshToken: response.refresh_token ?? null,
    tokenType: 'Bearer',
    expiresIn: response.expires_in ?? assumedLifetime ?? null,
    scopes: grantedScopes(provider, {
      reported: reportedScopes ?? answer.scope ?? answer.scopes,
      asked,
      hasRefreshToken: response.refresh_token !== undefined,
    }),
  };
  return { tokens, answer };
}

/** A device id is useless without its refresh token and the other way round, so they are stored as one. */
function withDevice({ tokens, answer }: Grant, device: string | undefined): Grant {
  if (device === undefined || tokens.refreshToken === null) return { tokens, answer };
  const refreshToken = `${encodeURIComponent(device)} ${tokens.refreshToken}`;
  return { tokens: { ...tokens, refreshToken }, answer };
}

export async function exchangeCode(
  conversation: Conversation,
  server: Server,
  login: Pick<UpstreamLogin, 'callbackUrl' | 'state' | 'codeVerifier'>,
  { code, callback, asked }: { code: string; callback: URLSearchParams; asked: string[] },
): Promise<Grant> {
  const { deviceParameter, repeatsState, grantedScopesInCallback } = conversation.provider;
  const device = deviceParameter && (callback.get(deviceParameter) ?? '');
  const currentUrl = new URL(login.callbackUrl);
  currentUrl.search = new URLSearchParams({ code, state: login.state }).toString();
  const checks = {
    expectedState: login.state,
    pkceCodeVerifier: server.pkce ? login.codeVerifier : undefined,
  };
  const parameters = {
    ...(repeatsState && { state: login.state }),
    ...(deviceParameter && { [deviceParameter]: device ?? '' }),
  };
  const reportedScopes = grantedScopesInCallback ? callback.get('scope') : undefined;
  const grant = await requestGrant(
    conversation,
    server,
    { what: 'the code exchange', asked, reportedScopes },
    (configuration) => authorizationCodeGrant(configuration, currentUrl, checks, parameters),
  );
  return withDevice(grant, device);
}

/** No browser took part, so there is no redirect URI, state or verifier. */
export function redeemNativeCode(
  conversation: Conversation,
  server: Server,
  code: string,
  asked: string[],
): Promise<Grant> {
  return requestGrant(conversation, server, { what: 'the code exchange', asked }, (configuration) =>
    genericGrantRequest(configuration, 'authorization_code', { code }),
  );
}

export async function refreshTokens(
  conversation: Conversation,
  server: Server,
  stored: string,
  asked: string[],
): Promise<Grant> {
  const { deviceParameter } = conversation.provider;
  const gap = deviceParameter ? stored.indexOf(' ') : -1;
  const device = gap === -1 ? undefined : decodeURIComponent(stored.slice(0, gap));
  const refreshToken = stored.slice(gap + 1);
  conversation.secrets.add(refreshToken);
  const parameters = deviceParameter && device ? { [deviceParameter]: device } : {};
  const grant = await requestGrant(conversation, server, { what: 'the refresh', asked }, (configuration) =>
    refreshTokenGrant(configuration, refreshToken, parameters),
  );
  return withDevice(grant, device);
}

/** The same grant for longer, where the provider offers that in place of refresh tokens. */
export async function prolong(
  conversation: Conversation,
  server: Server,
  tokens: ProviderTokens,
): Promise<ProviderTokens> {
  const call =
    tokens.accessToken && conversation.provider.longLivedTokenCall?.(server.token, tokens.accessToken);
  if (!call || tokens.expiresIn === null || tokens.expiresIn > DAY) return tokens;
  try {
    const answer = standardAnswer(await conversation.fetchObject('the request for a long-lived token', call));
    return { ...tokens, accessToken: answer.access_token, expiresIn: answer.expires_in ?? null };
  } catch {
    // The short-lived token still signs the person in.
    return tokens;
  }
}
