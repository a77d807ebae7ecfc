import * as oidc from 'openid-client';

// The defaults match `postern dev`, whose demo application has a device flow client.
const { POSTERN_URL = 'http://localhost:8000', CLIENT_ID = '00000000-0000-4000-8000-000000000002' } =
  process.env;

const postern = await oidc.discovery(new URL(POSTERN_URL), CLIENT_ID, undefined, oidc.None(), {
  // openid-client requires https by default. Allow http only when Postern runs on localhost.
  execute: new URL(POSTERN_URL).hostname === 'localhost' ? [oidc.allowInsecureRequests] : [],
});

try {
  const started = await oidc.initiateDeviceAuthorization(postern, { scope: 'openid profile email' });
  console.log(`Open ${started.verification_uri} and enter ${started.user_code}`);

  const tokens = await oidc.pollDeviceAuthorizationGrant(postern, started);
  const { sub, email } = /** @type {oidc.IDToken} */ (tokens.claims());
  console.log(`Signed in as ${email} (${sub})`);
} catch (error) {
  if (!(error instanceof oidc.ResponseBodyError)) throw error;
  console.error(error.error_description);
  process.exitCode = 1;
}
