import { Auth, type AuthConfig } from '@auth/core';
import { person } from '../support/application.js';
import { Browser } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const SITE = 'https://shop.example.com';
const postern = usePostern();

/** Auth.js is a function from a request to a response, so the site needs no listener. */
function visitorOf(config: AuthConfig) {
  const cookies = new Map<string, string>();
  return async (url: string, init: RequestInit = {}) => {
    const cookie = [...cookies.values()].join('; ');
    const response = await Auth(new Request(new URL(url, SITE), { ...init, headers: { cookie } }), config);
    for (const line of response.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
    return response;
  };
}

test.each(['confidential', 'public'])(
  'Auth.js signs in through a %s application as a plain OIDC provider',
  async (client_type) => {
    const redirect_uris = [`${SITE}/auth/callback/postern`];
    const application = await postern.createApplication({ client_type, redirect_uris });
    const visit = visitorOf({
      secret: 'the secret that seals the cookies of the site',
      trustHost: true,
      basePath: '/auth',
      providers: [
        {
          id: 'postern',
          name: 'Postern',
          type: 'oidc',
          issuer: postern.apiUrl,
          clientId: application.id,
          ...(application.secret
            ? { clientSecret: application.secret }
            : { client: { token_endpoint_auth_method: 'none' } }),
        },
      ],
    });
    const { csrfToken } = await (await visit('/auth/csrf')).json();
    const start = await visit('/auth/signin/postern', {
      method: 'POST',
      body: new URLSearchParams({ csrfToken }),
    });

    const browser = new Browser();
    const chooser = await browser.open(start.headers.get('location'));
    const atGoogle = await browser.open(/href="([^"]+\/oauth\/google\?[^"]+)"/.exec(chooser.text)[1]);
    const mira = person({ avatarUrl: 'https://example.com/mira.png' });
    const back = await browser.open(postern.emulator.approve(atGoogle.location, mira));

    expect((await visit(back.location)).headers.get('location')).toBe(SITE);
    const { user } = await (await visit('/auth/session')).json();
    expect(user).toEqual({ name: mira.name, email: mira.email, image: mira.avatarUrl });
  },
);
