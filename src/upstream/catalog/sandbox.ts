import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { ProviderFailure } from '../kit/provider-failure.js';

export const sandbox: ProviderDefinition = {
  id: 'sandbox',
  name: 'Sandbox',
  category: 'generic',
  description: 'A mock provider for development: sign in as anyone, with no credentials.',
  logo: { color: '#0f766e' },
  setupSteps: ['There is nothing to register. The sandbox provider runs only under `postern dev`.'],
  credentials: 'none',
  protocol: 'oidc',
  server(_, sandboxUrl) {
    if (sandboxUrl) return { discover: sandboxUrl };
    throw new ProviderFailure('provider_unreachable', 'The sandbox provider is not running.', {
      advice: 'The sandbox provider runs only under `postern dev`. Use a real provider on this server.',
    });
  },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'body',
  pkce: true,
  prompts: ['login', 'consent', 'select_account'],
  profile: { source: 'userinfo_if_it_answers' },
  emailTrust: verifiedBy('email_verified'),
  refresh: { scope: 'offline_access' },
  revocation: { token: 'either' },
  // The sandbox takes any secret.
  makeSecret: () => Promise.resolve('any-secret-will-do'),
  // Its people stay the same when its port changes.
  namespace: () => 'sandbox',
};
