// The kinds of setting that catalog entries share, each reading its value as people paste it.
import type { ProviderSettings } from '../contract.js';
import type { ClientAuth, Setting } from './definition.js';
import { parseWebUrl } from './text.js';

type Described = Omit<Setting, 'expected' | 'normalize'>;

const MAX_URL_LENGTH = 512;

function pastedUrl(pasted: string): URL | undefined {
  if (/[\s{}]|^\//.test(pasted)) return undefined;
  const url = parseWebUrl(/^[a-z]+:\/\//i.test(pasted) ? pasted : `https://${pasted}`);
  // A mistyped or doubled scheme parses as a host called "https".
  if (!url || /^https?$/.test(url.hostname)) return undefined;
  return url.href.length <= MAX_URL_LENGTH && !/[#{}]/.test(url.href) ? url : undefined;
}

/** An issuer or a server's root, without a last slash or the discovery path. */
export function baseUrlOf(pasted: string): string | undefined {
  const url = pastedUrl(pasted);
  if (!url || url.search) return undefined;
  return url.origin + url.pathname.replace(/(\/+\.well-known\/openid-configuration)*\/*$/, '');
}

export function baseUrlSetting(setting: Described): Setting {
  const expected = 'a URL without a query, such as https://id.example.com';
  return { kind: 'url', required: true, namesHost: true, expected, normalize: baseUrlOf, ...setting };
}

export function endpointSetting(setting: Described): Setting {
  const expected = 'a URL, such as https://id.example.com/oauth/token';
  const normalize = (pasted: string): string | undefined => pastedUrl(pasted)?.href;
  return { kind: 'url', required: true, namesHost: true, expected, normalize, ...setting };
}

/** An https host, stored without its scheme. `path` says what may follow it. */
export function hostSetting(setting: Described, path = /^$/): Setting {
  return {
    required: true,
    namesHost: true,
    expected: `an https host, such as ${setting.placeholder ?? setting.defaultValue}`,
    normalize(pasted) {
      const [, host, rest = ''] = /^https:\/\/([^/]+)(.*)$/.exec(baseUrlOf(pasted) ?? '') ?? [];
      return host && path.test(rest) ? host + rest : undefined;
    },
    ...setting,
  };
}

export function patternSetting(setting: Described, pattern: RegExp, expected: string): Setting {
  return { expected, normalize: (pasted) => (pattern.test(pasted) ? pasted : undefined), ...setting };
}

export function choiceSetting(setting: Described, choices: string[]): Setting {
  return {
    choices,
    expected: `one of ${choices.join(', ')}`,
    normalize: (pasted) => choices.find((choice) => choice.toLowerCase() === pasted.toLowerCase()),
    ...setting,
  };
}

/** For providers with a separate test service, which has its own hosts, credentials and people. */
export const ENVIRONMENT_SETTING = choiceSetting(
  {
    name: 'environment',
    label: 'Environment',
    description: 'Choose `sandbox` to use the provider’s test environment. The default is `production`.',
    defaultValue: 'production',
    namesHost: true,
  },
  ['production', 'sandbox'],
);

export const CLIENT_AUTH_SETTING = choiceSetting(
  {
    name: 'token_auth_method',
    label: 'Client authentication',
    description:
      'How Postern sends the client secret. The generic OpenID Connect provider defaults to `client_secret_basic`, unless the discovery document lists only other methods. Every other provider defaults to `client_secret_post`.',
  },
  ['client_secret_basic', 'client_secret_post'],
);

export function chosenClientAuth({ token_auth_method: method }: ProviderSettings): ClientAuth | undefined {
  if (method === undefined) return undefined;
  return method === 'client_secret_basic' ? 'basic' : 'body';
}

export const PKCE_SETTING = choiceSetting(
  {
    name: 'pkce',
    label: 'PKCE',
    description:
      'Whether Postern uses PKCE with this provider. The default is `S256`. Choose `off` only if the provider rejects PKCE.',
  },
  ['S256', 'off'],
);

export function usesPkce({ pkce }: ProviderSettings): boolean {
  return pkce !== 'off';
}
