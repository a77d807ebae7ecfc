import { discovery } from './openid-client.js';
import { quote, SCOPE, secretsToSet, type ClientValues, type GrantSnippet } from './snippet.js';

function login(values: ClientValues): string {
  return `import * as oidc from "openid-client";

${discovery(values)}

try {
  const login = await oidc.initiateDeviceAuthorization(postern, { scope: ${quote(SCOPE)} });
  // For a QR code, use login.verification_uri_complete.
  console.log("Open", login.verification_uri, "and enter", login.user_code);

  // This waits until the user has signed in or refused, or the code has expired.
  const tokens = await oidc.pollDeviceAuthorizationGrant(postern, login);
  console.log("Signed in as", tokens.claims().email);
} catch (error) {
  if (!(error instanceof oidc.ResponseBodyError)) throw error;
  console.error(error.error_description);
  process.exitCode = 1;
}
`;
}

export const device: GrantSnippet = {
  name: 'CLI or TV',
  summary:
    'A command-line tool or a TV shows a code, and the user enters it in a browser on any device. This is the device authorization flow (RFC 8628).',
  grant: 'DEVICE_CODE',
  steps: (values) => [
    'Run `npm install openid-client`.',
    ...secretsToSet(values),
    'Run `node device-login.mjs`, open the URL that it prints, and enter the code.',
  ],
  files: (values) => ({ 'device-login.mjs': login(values) }),
};
