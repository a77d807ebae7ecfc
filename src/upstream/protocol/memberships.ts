import { lowerCaseAscii } from '../../platform/letter-case.js';
import type { Memberships } from '../kit/definition.js';
import type { JsonObject } from '../kit/json.js';
import type { DocumentCache } from '../../platform/outbound/document-cache.js';
import type { Conversation } from './conversation.js';
import { loadUserinfo } from './profile.js';
import type { Server } from './server.js';
import type { KeySet } from '../../platform/signatures.js';

export interface GroupSearch {
  wanted: string[];
  subject: string;
  accessToken: string | null;
  claims: JsonObject | undefined;
  isLogin: boolean;
  /** If it has been read already. */
  userinfo?: JsonObject;
}

export interface FoundGroups extends Memberships {
  /** Every group that the provider named. Only a test login may show them. */
  sent: string[];
}

/** `names` are those of the wanted groups that the person is in. */
export async function findMemberships(
  conversation: Conversation,
  server: Server,
  keys: DocumentCache<KeySet>,
  search: GroupSearch,
): Promise<FoundGroups> {
  const { wanted, claims, isLogin, accessToken } = search;
  const rule = conversation.provider.groups;
  if (!rule) return { names: [], sent: [] };
  const { names, caveat } = await rule.read({
    wanted,
    claims,
    isLogin,
    settings: conversation.client.settings,
    userinfo: async () => search.userinfo ?? loadUserinfo(conversation, server, keys, search),
    send: (call) =>
      conversation.sendForHeaders('the request for groups', { ...call, bearer: accessToken ?? '' }),
  });
  const found = new Set(rule.ignoresCase ? names.map(lowerCaseAscii) : names);
  return { names: wanted.filter((name) => found.has(name)), sent: names, caveat };
}
