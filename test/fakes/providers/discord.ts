import { withToken } from '../emulator/resources.js';
import type { FakeProvider } from '../emulator/types.js';

export const discord: FakeProvider = {
  id: 'discord',
  endpoints: {
    authorization: 'https://discord.com/oauth2/authorize',
    token: 'https://discord.com/api/v10/oauth2/token',
    userinfo: 'https://discord.com/api/v10/users/@me',
    revocation: 'https://discord.com/api/v10/oauth2/token/revoke',
  },
  ownEndpoints: {
    'https://discord.com/api/v10/users/@me/guilds': withToken('guilds', ({ groups = [] }, { query }) => ({
      body: [...new Set(groups.map((name) => name.split('/')[0]))]
        .filter((id) => BigInt(id) > BigInt(query.after ?? 0))
        .sort((first, second) => Number(BigInt(first) - BigInt(second)))
        .slice(0, Math.min(Number(query.limit ?? 200), 200))
        .map((id) => ({ id, name: 'A server' })),
    })),
    'https://discord.com/api/v10/users/@me/guilds/*/member': withToken(
      'guilds.members.read',
      ({ groups = [] }, { path }) => {
        const there = groups
          .map((name) => name.split('/'))
          .filter(([server]) => server === path.split('/').at(-2));
        if (there.length === 0) return { status: 404, body: { message: 'Unknown Guild', code: 10004 } };
        return { body: { roles: there.flatMap(([, role]) => role ?? []) } };
      },
    ),
  },
  credentials: ['body', 'plain_basic'],
  pkce: 'supported',
  userAgent: /^DiscordBot \(https:\/\/\S+, \d\S*\)/,
  lifetime: 604800,
  refresh: { rotation: 'rotating' },
  profile: (person) => ({
    id: person.subject,
    username: 'lumen',
    global_name: person.name ?? null,
    discriminator: '0',
    avatar: person.avatarUrl ? 'a_1f2e3d' : null,
    email: person.email ?? null,
    verified: person.emailVerified ?? false,
  }),
  revocation: { credentials: ['plain_basic', 'body'], token: 'form.token', takes: 'either' },
  example: {
    scopes: ['identify', 'email'],
    subject: '1100000000000000001',
    email: 'verified_by_flag',
    avatarUrl: 'https://cdn.discordapp.com/avatars/1100000000000000001/a_1f2e3d.png',
  },
};
