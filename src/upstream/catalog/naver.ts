import { APP_SCOPED_IDS, type ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';
import { pickText } from '../kit/json.js';
import { ProviderFailure } from '../kit/provider-failure.js';

export const naver: ProviderDefinition = {
  id: 'naver',
  name: 'Naver',
  category: 'social',
  description: 'Naver accounts.',
  logo: { color: '#03c75a', icon: 'naver' },
  consoleUrl: 'https://developers.naver.com/appinfo',
  setupSteps: [
    'Register an application that uses Naver Login, and choose the profile items there.',
    'Add the callback URL as a Callback URL.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://nid.naver.com/oauth2.0/authorize',
    token: 'https://nid.naver.com/oauth2.0/token',
    userinfo: 'https://openapi.naver.com/v1/nid/me',
    revocation: 'https://nid.naver.com/oauth2.0/revoke',
  },
  scopes: [],
  clientAuth: 'body',
  pkce: false,
  profile: {
    source: 'userinfo',
    subject: 'response.id',
    email: 'response.email',
    name: ['response.name', 'response.nickname'],
    avatar: 'response.profile_image',
  },
  imports: APP_SCOPED_IDS,
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  revocation: { token: 'either' },
  repeatsState: true,
  admit(profile) {
    if (profile.resultcode !== '00') {
      const said = `${pickText(profile, 'resultcode')}: ${pickText(profile, 'message')}`;
      throw new ProviderFailure('provider_refused', 'Naver refused the profile request.', { said });
    }
  },
};
