// The request that sends a browser to the provider.
import { buildAuthorizationUrl } from 'openid-client';
import { digest } from '../../platform/secrets.js';
import type { UpstreamLogin } from '../contract.js';
import { bySettings, type ProviderDefinition, type RefreshRequest } from '../kit/definition.js';
import { OFFLINE_ACCESS } from '../kit/scopes.js';
import type { Conversation } from './conversation.js';
import { clientConfiguration, type Server } from './server.js';

// `select_account` is as standard as these, but common servers answer it with an error.
const USUAL_PROMPTS = ['login', 'consent'];

function refreshRequest(provider: ProviderDefinition): RefreshRequest {
  return typeof provider.refresh === 'object' ? provider.refresh : {};
}

function wantsRefreshToken(provider: ProviderDefinition, server: Server, login: UpstreamLogin): boolean {
  const { scope } = refreshRequest(provider);
  if (login.scopes.some((listed) => listed === OFFLINE_ACCESS || listed === scope)) return true;
  const offered = scope === OFFLINE_ACCESS ? server.metadata?.scopes_supported?.includes(scope) : undefined;
  return login.offline && offered !== false;
}

/** The admin's scopes, with those a login needs, and `offline_access` put the provider's way. */
export function scopesToAsk(provider: ProviderDefinition, server: Server, login: UpstreamLogin): string[] {
  const required = provider.requiredScopes ?? (provider.protocol === 'oidc' ? ['openid'] : []);
  const { scope } = refreshRequest(provider);
  // Nothing is known about a generic provider's scopes, so they all go out as they were typed.
  const takesOfflineAccess =
    provider.category === 'generic' || server.metadata?.scopes_supported?.includes(OFFLINE_ACCESS);
  const listed = login.scopes.filter((name) => name !== OFFLINE_ACCESS || takesOfflineAccess);
  const forRefresh = scope && wantsRefreshToken(provider, server, login) ? [scope] : [];
  const forGroups = (login.groups?.length && provider.groups?.scopes?.(login.groups, server.metadata)) || [];
  const missing = required.filter((name) => !listed.includes(name));
  return [...new Set([...missing, ...listed, ...forGroups, ...forRefresh])];
}

export function sendsNonce(provider: ProviderDefinition): boolean {
  return provider.protocol === 'oidc' && !provider.omitsNonce;
}

function promptFor(provider: ProviderDefinition, server: Server, login: UpstreamLogin): string {
  const understood =
    server.metadata?.prompt_values_supported ?? provider.prompts ?? (server.metadata ? USUAL_PROMPTS : []);
  const prompts = (login.prompt?.split(' ') ?? []).filter(
    (name) => name !== 'none' && understood.includes(name),
  );
  if (refreshRequest(provider).needsConsent && wantsRefreshToken(provider, server, login))
    prompts.push('consent');
  const { takesOnePrompt } = provider;
  if (typeof takesOnePrompt === 'function' ? takesOnePrompt(server.metadata) : takesOnePrompt) {
    // An application may rely on `login` for its security, and on no other.
    return prompts.includes('login') ? 'login' : (prompts[0] ?? '');
  }
  return [...new Set(prompts)].join(' ');
}

export function authorizationUrl(conversation: Conversation, server: Server, login: UpstreamLogin): string {
  const { provider, client } = conversation;
  const scope = scopesToAsk(provider, server, login).join(provider.scopeSeparator ?? ' ');
  const prompt = promptFor(provider, server, login);
  const hintParameter = provider.loginHintParameter ?? (server.metadata && 'login_hint');
  const refresh = refreshRequest(provider);

  const url = buildAuthorizationUrl(clientConfiguration(conversation, server), {
    redirect_uri: login.callbackUrl,
    state: login.state,
    ...(scope && { scope }),
    ...(sendsNonce(provider) && { nonce: login.nonce }),
    ...(server.pkce && {
      code_challenge: digest(login.codeVerifier),
      code_challenge_method: 'S256',
    }),
    ...(prompt && { prompt }),
    ...(hintParameter && login.loginHint && { [hintParameter]: login.loginHint }),
    ...(provider.protocol === 'oidc' && login.maxAge !== undefined && { max_age: String(login.maxAge) }),
    ...(provider.protocol === 'oidc' && login.uiLocales && { ui_locales: login.uiLocales }),
    // Their meaning is agreed with a server of one's own. A public provider may refuse values it does not know.
    ...(server.metadata && login.acrValues && { acr_values: login.acrValues }),
    ...refresh.freeParameters,
    ...(wantsRefreshToken(provider, server, login) && refresh.parameters),
    ...bySettings(provider.authorizationParameters ?? {}, client.settings),
  });
  // Ours come last, and replace any that an admin pasted along with the endpoint.
  const query = new Map(url.searchParams);
  if (provider.credentialNames) {
    query.delete('client_id');
    query.set(provider.credentialNames.id, client.clientId);
  }
  // Every provider reads %20 as a space, and not all read + as one.
  url.search = new URLSearchParams(query).toString().replaceAll('+', '%20');
  url.hash = provider.authorizationFragment ?? '';
  return conversation.route(url);
}
