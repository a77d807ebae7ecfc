import { readFileSync } from 'node:fs';
import { packageFile } from '../../platform/package-file.js';
import type { GroupRequest, GroupRule, ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { namesIn } from '../kit/group-claim.js';
import { pick, pickText } from '../kit/json.js';
import { requireList } from '../kit/paging.js';
import { toProviderFailure } from '../kit/provider-failure.js';

const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string };

const SERVERS = 'https://discord.com/api/v10/users/@me/guilds';
/** The most that a person can join. */
const MAX_SERVERS = 200;

async function rolesIn(server: string, send: GroupRequest['send']): Promise<string[]> {
  try {
    const { body } = await send({ url: `${SERVERS}/${server}/member` });
    return namesIn(requireList(pick(body, 'roles'))).map((role) => `${server}/${role}`);
  } catch (error) {
    // They have left since the list was read.
    if (toProviderFailure(error).refusal?.status === 404) return [];
    throw error;
  }
}

const groups: GroupRule = {
  format: 'a server ID, or a server ID and a role ID separated by a slash. Names do not work',
  normalize: (pasted) => /^\d{1,20}(\/\d{1,20})?$/.exec(pasted)?.[0],
  scopes: (wanted) => [
    'guilds',
    ...(wanted.some((name) => name.includes('/')) ? ['guilds.members.read'] : []),
  ],
  async read({ wanted, send }) {
    // A second request would meet Discord's rate limit, and a full page is already the whole list.
    const { body } = await send({ url: SERVERS, query: { limit: String(MAX_SERVERS) } });
    const servers = requireList(body).map((server) => pickText(server, 'id') ?? '');
    const names = [...servers];
    // This call has a tight rate limit, so it is made only where a role is wanted.
    for (const server of servers.filter((id) => wanted.some((name) => name.startsWith(`${id}/`)))) {
      names.push(...(await rolesIn(server, send)));
    }
    return { names };
  },
};

export const discord: ProviderDefinition = {
  id: 'discord',
  name: 'Discord',
  category: 'social',
  description: 'Discord accounts.',
  logo: { color: '#5865f2', icon: 'discord' },
  consoleUrl: 'https://discord.com/developers/applications',
  setupSteps: ['Create an application and open its OAuth2 page.', 'Add the callback URL under Redirects.'],
  protocol: 'oauth2',
  server: {
    authorization: 'https://discord.com/oauth2/authorize',
    token: 'https://discord.com/api/v10/oauth2/token',
    userinfo: 'https://discord.com/api/v10/users/@me',
    revocation: 'https://discord.com/api/v10/oauth2/token/revoke',
  },
  scopes: ['identify', 'email'],
  requiredScopes: ['identify'],
  clientAuth: 'body',
  pkce: true,
  prompts: ['consent'],
  profile: {
    source: 'userinfo',
    subject: 'id',
    email: 'email',
    name: ['global_name', 'username'],
    handle: 'username',
    avatar(user) {
      const hash = pickText(user, 'avatar');
      return hash && `https://cdn.discordapp.com/avatars/${pickText(user, 'id')}/${hash}.png`;
    },
  },
  emailTrust: verifiedBy('verified'),
  refresh: 'unasked',
  revocation: { token: 'either' },
  groups,
  // Discord asks for a URL and a version. The app's own page is the URL that leads to whoever is calling.
  userAgent: ({ clientId }) =>
    `DiscordBot (https://discord.com/developers/applications/${encodeURIComponent(clientId)}, ${version}) Postern`,
};
