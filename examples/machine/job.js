import { readFileSync } from 'node:fs';
import { importPKCS8 } from 'jose';
import * as oidc from 'openid-client';

const { POSTERN_URL = 'http://localhost:8000', API_URL = 'http://localhost:3000/reports' } = process.env;
const { CLIENT_ID, CLIENT_SECRET, KEY_FILE } = process.env;
if (!CLIENT_ID) throw new Error('Set CLIENT_ID, and CLIENT_SECRET or KEY_FILE.');

const authentication = KEY_FILE
  ? oidc.PrivateKeyJwt(await importPKCS8(readFileSync(KEY_FILE, 'utf8'), 'ES256'))
  : oidc.ClientSecretPost(CLIENT_SECRET);
const postern = await oidc.discovery(new URL(POSTERN_URL), CLIENT_ID, undefined, authentication, {
  // openid-client requires https by default. Allow http only when Postern runs on localhost.
  execute: POSTERN_URL.startsWith('http://localhost:') ? [oidc.allowInsecureRequests] : [],
});

const tokens = await oidc.clientCredentialsGrant(postern, { resource: API_URL });
const response = await fetch(API_URL, { headers: { authorization: `Bearer ${tokens.access_token}` } });
if (!response.ok) throw new Error(`The API answered ${response.status}.`);
console.log(await response.text());
