import { decodeJwt } from 'jose';
import { toolOf } from '../admission/tool.js';
import { parametersOf, person, pkce, type TestApplication } from '../support/application.js';
import { Browser } from '../support/browser.js';
import type { TestPostern } from '../support/postern.js';

export const BYE = 'https://app.example.com/bye';

type Fields = Record<string, string | undefined>;
export type Suite = Awaited<ReturnType<typeof createSuite>>;

/** An authorize request that must come back at once, with a code or an error. */
export async function visit(client: TestApplication, browser: Browser, parameters: Fields = {}) {
  const { verifier, parameters: proof } = pkce();
  const answer = await browser.open(client.authorizeUrl({ ...proof, ...parameters }));
  const returned = answer.location.includes('iss=') ? parametersOf(answer.location) : {};
  if (!returned.code) return { answer, returned };
  const { body } = await client.exchange(returned.code, {
    code_verifier: verifier,
    ...(parameters.redirect_uri && { redirect_uri: parameters.redirect_uri }),
  });
  return { answer, returned, ...body, claims: decodeJwt(body.id_token) };
}

/** An application with single sign-on and two sites, and a person who is signed in to the first. */
export async function createSuite(postern: TestPostern, parameters: Fields = {}) {
  const shop = toolOf(await postern.createApplication({ single_sign_on: true }));
  await shop.updateClient({ postLogoutRedirectUris: [BYE] });
  const blog = toolOf(await shop.addClient({ name: 'Blog' }));
  const [who, browser] = [person(), new Browser()];
  const first = await shop.login(who, { browser, parameters });
  return {
    shop,
    blog,
    who,
    browser,
    first,
    visit: (more?: Fields) => visit(blog, browser, more),
    /** The user whom `prompt=none` signs in, or else the error. */
    async silently(more: Fields = {}, from = browser) {
      const { claims, returned } = await visit(blog, from, { prompt: 'none', ...more });
      return claims?.sub ?? returned.error;
    },
  };
}
