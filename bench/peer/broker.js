// What a team would assemble in Postern's place: oidc-provider in front, and openid-client towards the provider.
// It does no linking, sealing or auditing.
import Provider from 'oidc-provider';
import * as client from 'openid-client';
import { configuration, fillStore, RESOURCE, run } from './common.js';

const { PORT, ISSUER = '' } = process.env;
const origin = `http://127.0.0.1:${PORT}`;
const SCOPE = 'openid email profile';

const upstream = await client.discovery(new URL(ISSUER), 'benchmark', 'benchmark', undefined, {
  execute: [client.allowInsecureRequests, client.enableNonRepudiationChecks],
});
const provider = new Provider(origin, {
  ...configuration,
  claims: { openid: ['sub'], email: ['email'], profile: ['name'] },
  // So that the callback gets the interaction's cookie.
  cookies: { keys: ['benchmark'], short: { path: '/' } },
  issueRefreshToken: () => true,
  // A browser's session would otherwise be read again for each token.
  expiresWithSession: () => false,
});

/** @typedef {{ req: import('node:http').IncomingMessage, res: import('node:http').ServerResponse, href: string }} Context */

/** @param {Context} context */
async function sendToProvider({ req, res }) {
  const interaction = await provider.interactionDetails(req, res);
  const [verifier, nonce] = [client.randomPKCECodeVerifier(), client.randomNonce()];
  interaction.result = { verifier, nonce };
  await interaction.persist();
  return client.buildAuthorizationUrl(upstream, {
    redirect_uri: `${origin}/callback`,
    scope: SCOPE,
    state: interaction.uid,
    nonce,
    code_challenge: await client.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    login_hint: String(interaction.params.login_hint),
  }).href;
}

/** @param {Context} context */
async function comeBack({ req, res, href }) {
  const interaction = await provider.interactionDetails(req, res);
  const tokens = await client.authorizationCodeGrant(upstream, new URL(href), {
    expectedState: interaction.uid,
    expectedNonce: String(interaction.result?.nonce),
    pkceCodeVerifier: String(interaction.result?.verifier),
  });
  const { sub: accountId, email, name } = /** @type {client.IDToken} */ (tokens.claims());
  await run(
    'sign in',
    `insert into accounts values ($1, $2, $3, $4)
     on conflict (id) do update set email = excluded.email, name = excluded.name, tokens = excluded.tokens`,
    [accountId, email, name, { access: tokens.access_token, refresh: tokens.refresh_token }],
  );
  interaction.result = { login: { accountId }, consent: { grantId: await newGrant(accountId) } };
  await interaction.persist();
  return interaction.returnTo;
}

/** @param {string} accountId */
function newGrant(accountId) {
  const grant = new provider.Grant({ accountId, clientId: 'benchmark' });
  grant.addOIDCScope(SCOPE);
  grant.addResourceScope(RESOURCE, 'api');
  return grant.save();
}

await newGrant('0');
await Object.assign(new provider.Session(), { accountId: '0' }).save(604_800);
await fillStore();

provider.use(async (context, next) => {
  if (context.path.startsWith('/interaction/')) context.redirect(await sendToProvider(context));
  else if (context.path === '/callback') context.redirect(await comeBack(context));
  else await next();
});
provider.listen(Number(PORT), '127.0.0.1');
