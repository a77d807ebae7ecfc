import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { GROUPS_CLAIM_SETTING, groupsInClaim } from '../kit/group-claim.js';
import { baseUrlOf } from '../kit/settings.js';

const POOL_ID = /^([a-z]{2}(?:-[a-z]+)+-\d)_[A-Za-z\d]{1,64}$/;
const ISSUER = /^https:\/\/(issuer-)?cognito-idp\.[a-z\d-]+\.amazonaws\.com\/[\w-]+$/;

export const cognito: ProviderDefinition = {
  id: 'cognito',
  name: 'Amazon Cognito',
  category: 'enterprise',
  description: 'Users in your Amazon Cognito user pool.',
  keywords: ['AWS', 'Amazon Web Services'],
  logo: { color: '#ffffff', icon: 'logos:aws-cognito' },
  consoleUrl: 'https://console.aws.amazon.com/cognito/v2/home',
  setupSteps: [
    'Give the user pool a domain, and create an app client with a secret and the scopes openid, email and profile.',
    'Add the callback URL under Allowed callback URLs.',
  ],
  settings: [
    {
      name: 'user_pool_id',
      label: 'User pool',
      description:
        'The user pool ID. Enter the full issuer URL instead if its host begins with `issuer-cognito-idp`.',
      required: true,
      namesHost: true,
      placeholder: 'eu-west-1_AbCdEf123',
      expected: 'a user pool ID, such as eu-west-1_AbCdEf123, or the pool’s issuer',
      normalize: (pasted) => (POOL_ID.test(pasted) ? pasted : ISSUER.exec(baseUrlOf(pasted) ?? '')?.[0]),
    },
    GROUPS_CLAIM_SETTING,
  ],
  protocol: 'oidc',
  server({ user_pool_id: pool }) {
    const region = POOL_ID.exec(String(pool))?.[1];
    return {
      discover: region ? `https://cognito-idp.${region}.amazonaws.com/{user_pool_id}` : '{user_pool_id}',
    };
  },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'basic',
  pkce: true,
  profile: { source: 'id_token' },
  emailTrust: verifiedBy('email_verified'),
  groups: groupsInClaim('cognito:groups'),
  refresh: 'unasked',
  revocation: { token: 'refresh' },
};
