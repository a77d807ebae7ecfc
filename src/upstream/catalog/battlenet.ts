import type { ProviderDefinition } from '../kit/definition.js';
import { choiceSetting } from '../kit/settings.js';

export const battlenet: ProviderDefinition = {
  id: 'battlenet',
  name: 'Battle.net',
  category: 'gaming',
  description: 'Battle.net players. Blizzard does not share the user’s email.',
  keywords: ['Blizzard'],
  logo: { color: '#4381c3', icon: 'battledotnet' },
  consoleUrl: 'https://develop.battle.net/access/clients/create',
  setupSteps: ['Create a client.', 'Add the callback URL under Redirect URLs.'],
  settings: [
    choiceSetting(
      {
        name: 'region',
        label: 'Region',
        description: 'The Battle.net region. China has separate accounts. The default is `global`.',
        defaultValue: 'global',
        namesHost: true,
      },
      ['global', 'china'],
    ),
  ],
  protocol: 'oidc',
  server({ region }) {
    const issuer = region === 'china' ? 'https://oauth.battlenet.com.cn' : 'https://oauth.battle.net';
    return {
      issuer,
      authorization: `${issuer}/authorize`,
      token: `${issuer}/token`,
      userinfo: `${issuer}/userinfo`,
      jwks: `${issuer}/jwks/certs`,
    };
  },
  scopes: ['openid'],
  clientAuth: 'body',
  pkce: false,
  profile: { source: 'userinfo', name: ['battletag', 'battle_tag'] },
  emailTrust: { rule: 'no_email' },
};
