import { blamesRefreshToken } from '../kit/dead-grant.js';
import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { isTrue, pick, pickList } from '../kit/json.js';

const MAX_EMAIL_PAGES = 5;

export const bitbucket: ProviderDefinition = {
  id: 'bitbucket',
  name: 'Bitbucket Cloud',
  category: 'developer',
  description: 'Bitbucket Cloud accounts.',
  logo: { color: '#0052cc', icon: 'bitbucket' },
  setupSteps: [
    'In Workspace settings, add an OAuth consumer with the Account permissions Email and Read.',
    'Enter the callback URL as the consumer’s Callback URL.',
    'Use the consumer’s Key as the client ID.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://bitbucket.org/site/oauth2/authorize',
    token: 'https://bitbucket.org/site/oauth2/access_token',
    userinfo: 'https://api.bitbucket.org/2.0/user',
  },
  scopes: ['account', 'email'],
  clientAuth: 'plain_basic',
  pkce: true,
  pkceIsUnproven: true,
  profile: {
    source: 'userinfo',
    subject: 'uuid',
    name: 'display_name',
    handle: ['username', 'nickname'],
    avatar: 'links.avatar.href',
    email: 'primary_email.email',
    async load({ url, accessToken: bearer, fetch, fetchIfAllowed }) {
      const user = await fetch({ url, bearer });
      // Pages are asked for by number, so that the token never follows a link from an answer.
      for (let page = 1; page <= MAX_EMAIL_PAGES; page++) {
        const emails = await fetchIfAllowed({
          url: `${url}/emails`,
          bearer,
          query: page > 1 ? { page: String(page) } : {},
        });
        const primary = pickList(emails, 'values').find((entry) => isTrue(pick(entry, 'is_primary')));
        if (primary) return { ...user, primary_email: primary };
        if (!pick(emails, 'next')) break;
      }
      return user;
    },
  },
  emailTrust: verifiedBy('primary_email.is_confirmed'),
  refresh: 'unasked',
  imports: {
    otherIds: ['account_id'],
    cleanId: (id) => (/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id) ? `{${id}}` : id),
    // Neither a uuid nor either form of an account_id.
    isForeignId: (id) => !/^(\{.+\}|\d+:.+|[\da-f]{24})$/.test(id),
  },
  isDeadGrant: blamesRefreshToken,
};
