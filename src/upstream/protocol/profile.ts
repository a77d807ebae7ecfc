// Fetches what the provider knows about the person.
import type { ProfileRequest, ProfileRule } from '../kit/definition.js';
import { pickText, type JsonObject } from '../kit/json.js';
import { ProviderFailure, toProviderFailure } from '../kit/provider-failure.js';
import type { DocumentCache } from '../../platform/outbound/document-cache.js';
import type { Conversation } from './conversation.js';
import type { Grant } from './grants.js';
import type { Server } from './server.js';
import type { KeySet } from '../../platform/signatures.js';
import { verifySignedProfile } from './signed-profile.js';

const WHAT = 'the profile request';
const API = "the provider's API";

interface LoadedProfile {
  profile: JsonObject;
  /** Completes "Read the profile from …". */
  source: string;
  /** As it came, if it was read under OpenID Connect. */
  userinfo?: JsonObject;
}

type Bearer = Pick<Grant, 'answer'> & { tokens: Pick<Grant['tokens'], 'accessToken'> };

/** Text is a signed JWT, which is not verified yet. */
async function fetchUserinfo(
  conversation: Conversation,
  server: Server,
  grant: Bearer,
): Promise<JsonObject | string> {
  const url = server.userinfo ?? '';
  const request: ProfileRequest = {
    url,
    accessToken: grant.tokens.accessToken ?? '',
    client: conversation.client,
    tokenAnswer: grant.answer,
    fetch: (call) => conversation.fetchObject(WHAT, call),
    fetchIfAllowed: (call) =>
      conversation.send(WHAT, call).catch((error: unknown) => {
        // Going on through an outage would give a known person a second user, for want of an address.
        if (!toProviderFailure(error).refusal) throw error;
      }),
  };
  try {
    const { profile } = conversation.provider;
    if (profile.load) return await profile.load(request);
    // A server of one's own can be set to sign it.
    const headers = server.metadata && { accept: 'application/json, application/jwt' };
    const body = await conversation.send(WHAT, { url, bearer: request.accessToken, headers });
    return typeof body === 'string' ? body : conversation.requireObject(WHAT, body);
  } catch (error) {
    const { kind, message, said, refusal } = toProviderFailure(error);
    if (kind !== 'provider_refused' || refusal?.status !== 403) throw error;
    throw new ProviderFailure('missing_scope', message, {
      said,
      refusal,
      advice:
        "Check the scopes. In the provider's console, check the app's permissions and which users are allowed to use it.",
    });
  }
}

/** OpenID Connect Core §5.3.2 */
async function verifyUserinfo(
  conversation: Conversation,
  server: Server,
  keys: DocumentCache<KeySet>,
  { answer, subject }: { answer: JsonObject | string; subject: string | undefined },
): Promise<JsonObject> {
  const userinfo =
    typeof answer === 'string' ? await verifySignedProfile(conversation, server, keys, answer) : answer;
  if (pickText(userinfo, 'sub') === subject) return userinfo;
  throw new ProviderFailure('invalid_answer', "The profile's subject does not match the ID token's subject.");
}

/** Under OpenID Connect, for a person who is already known. Undefined where it cannot be asked. */
export async function loadUserinfo(
  conversation: Conversation,
  server: Server,
  keys: DocumentCache<KeySet>,
  { accessToken, subject }: { accessToken: string | null; subject: string },
): Promise<JsonObject | undefined> {
  if (!server.userinfo || accessToken === null) return undefined;
  const answer = await fetchUserinfo(conversation, server, { tokens: { accessToken }, answer: {} });
  return verifyUserinfo(conversation, server, keys, { answer, subject });
}

function mergeClaims(claims: JsonObject, userinfo: JsonObject): JsonObject {
  // A flag vouches only for the address that it came with.
  const { email, email_verified } = userinfo.email ? userinfo : claims;
  const flag = email_verified ?? (email === claims.email ? claims.email_verified : undefined);
  const filled = Object.entries(userinfo).filter(([, value]) => value !== null);
  return { ...claims, ...Object.fromEntries(filled), email, email_verified: flag };
}

function withListedEmail(claims: JsonObject, { emailList }: ProfileRule): JsonObject {
  const listed = emailList && !claims.email ? [claims[emailList] ?? []].flat() : [];
  if (listed.length === 0) return claims;
  // Of several addresses, nothing says which one the flag is about.
  return {
    ...claims,
    email: listed[0],
    email_verified: listed.length === 1 ? claims.email_verified : undefined,
  };
}

/** `idToken` holds the verified claims, and is absent in plain OAuth 2. */
export async function loadProfile(
  conversation: Conversation,
  server: Server,
  keys: DocumentCache<KeySet>,
  { grant, idToken }: { grant: Grant; idToken: JsonObject | undefined },
): Promise<LoadedProfile> {
  const { provider, client } = conversation;
  const rule = provider.profile;
  if (!idToken) {
    const profile = conversation.requireObject(WHAT, await fetchUserinfo(conversation, server, grant));
    provider.admit?.(profile, client.settings);
    return { profile, source: API };
  }
  const claims = withListedEmail(idToken, rule);
  if (rule.source === 'id_token' || !server.userinfo || grant.tokens.accessToken === null) {
    return { profile: claims, source: 'the ID token' };
  }
  const answer = await fetchUserinfo(conversation, server, grant).catch((error: unknown) => {
    // A refusal lasts, as at AD FS. An outage may hide an address, and give a known person a second user.
    const isBearable = Boolean(claims.email) || toProviderFailure(error).refusal !== undefined;
    if (rule.source !== 'userinfo_if_it_answers' || !isBearable) throw error;
  });
  if (answer === undefined)
    return { profile: claims, source: 'the ID token, because the userinfo request failed' };
  const userinfo = await verifyUserinfo(conversation, server, keys, {
    answer,
    subject: pickText(claims, 'sub'),
  });
  return { profile: mergeClaims(claims, withListedEmail(userinfo, rule)), source: API, userinfo };
}
