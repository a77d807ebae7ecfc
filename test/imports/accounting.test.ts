// Every identity in a file ends as imported, refused or noted. Each row is one user with the identity in question.
import { usePostern } from '../support/postern.js';
import { CLERK_HEADER, firebaseRow, keycloakUser, OWN_GITLAB } from './exports.js';
import { importFile, lines, usersOf } from './moving.js';
import { betterAuthCsv, csvOf, QUERIES, supabaseCsv } from './queries.js';

const postern = usePostern();
const PROVIDERS = 'google github gitlab microsoft facebook slack salesforce amazon pinterest yahoo x'.split(
  ' ',
);

/** `noted` goes with `imported` where the identity is stored but may not match. */
type Fate = { imported?: string; refused?: RegExp; noted?: RegExp };
const imported = (connection: string, noted?: RegExp): Fate => ({ imported: connection, noted });
const refused = (cause = /None of this application’s providers matches/): Fate => ({ refused: cause });
const noted = (note: RegExp): Fate => ({ noted: note });
const OWN = noted(/password, passkey or one-time code is not imported/);
const APP_SCOPED_IDS = /has an app-specific ID/;
const [SALESFORCE, OID] = ['005D0000001abcdIAA', '0a1b2c3d-0000-4000-8000-00000000000a'];

interface Source {
  name: string;
  /** Makes a file with one user for each row, in their order. */
  write: (rows: never[]) => string | Promise<string>;
  rows: [identity: unknown, fate: Fate][];
}

const verification = { status: 'verified' };
const each = (rows: string[][], write: (row: string[], at: number) => string) => rows.map(write).join();

const AUTH0_IDS: Source['rows'] = [
  ['google-oauth2|1', imported('google 1')],
  ['github|2', imported('github 2')],
  ['twitter|3', imported('x 3')],
  ['windowslive|4cf0a30169d55031', imported('microsoft 00000000-0000-0000-4cf0-a30169d55031')],
  ['oauth2|sign-in-with-slack|T0ACME-U1', imported('slack U1')],
  [`salesforce|${SALESFORCE}`, imported(`salesforce ${SALESFORCE}`)],
  ['amazon|amzn1.account.A', imported('amazon amzn1.account.A', APP_SCOPED_IDS)],
  ['google-apps|ann@example.com', noted(/"google" is not imported/)],
  ['oauth2|gitlab|7', refused()],
  ['samlp|google|ann@example.com', refused()],
  ['dropbox|8', refused()],
  ['auth0|9', OWN],
  ['sms|10', OWN],
];

const SOURCES: Source[] = [
  {
    name: 'Auth0’s JSON',
    write: (ids: string[]) =>
      lines(
        ...ids.map((id, at) => {
          const [provider, ...rest] = id.split('|');
          const linked = {
            provider,
            connection: rest.length > 1 ? rest[0] : provider,
            user_id: rest.join('|'),
          };
          return { user_id: `u${at}`, identities: [linked] };
        }),
      ),
    rows: AUTH0_IDS,
  },
  {
    name: 'Auth0’s CSV',
    write: (ids: string[]) => `user_id,email\n${ids.map((id) => `"'${id}",\n`).join('')}`,
    rows: AUTH0_IDS,
  },
  {
    name: 'Auth0’s CSV with columns for a linked account',
    write: (cells: string[]) =>
      'user_id,identities[0].connection,identities[1].connection,identities[1].provider,identities[1].user_id\n' +
      cells.map((linked, at) => `auth0|${at},database,${linked}\n`).join(''),
    rows: [
      ['github,github,2', imported('github 2')],
      ['github,,', noted(/"github" is not imported: the export lacks/)],
    ],
  },
  {
    name: 'Auth0’s export extension',
    write: (ids: string[]) => lines(...ids.map((Id) => ({ Id, 'Email Verified': false }))),
    rows: AUTH0_IDS,
  },
  {
    name: 'Clerk’s JSON',
    write: (users: object[]) =>
      JSON.stringify(users.map((user, at) => ({ id: `u${at}`, email_addresses: [], ...user }))),
    rows: [
      ...(
        [
          [{ provider: 'oauth_github', provider_user_id: '1', verification }, imported('github 1')],
          [{ provider: 'oauth_gitlab', provider_user_id: '2', verification }, imported('gitlab 2')],
          [{ object: 'google_account', google_id: '3', verification }, imported('google 3')],
          [{ object: 'google_account', google_id: '4' }, imported('google 4')],
          [{ object: 'facebook_account', facebook_id: '5' }, imported('facebook 5', APP_SCOPED_IDS)],
          [
            { provider: 'oauth_x', provider_user_id: '', verification: { status: 'expired' } },
            noted(/has not verified/),
          ],
          [{ provider: 'oauth_x', provider_user_id: '6', verification: null }, noted(/has not verified/)],
          [{ provider: 'oauth_custom_github', provider_user_id: '7', verification }, refused()],
          [{ provider: 'oauth_github', verification }, refused(/provider_user_id is missing/)],
        ] as const
      ).map(([account, fate]) => [{ external_accounts: [account] }, fate]),
      [
        {
          enterprise_accounts: [
            { protocol: 'saml', provider: 'saml_okta', enterprise_connection: { name: 'Acme' } },
          ],
        },
        noted(/"Acme" is not imported/),
      ],
      [
        { enterprise_accounts: [{ protocol: 'oauth', provider: 'oauth_google', provider_user_id: '8' }] },
        noted(/"oauth_google" is not imported/),
      ],
      [
        { saml_accounts: [{ provider: 'saml_custom', provider_user_id: '9' }] },
        noted(/"saml_custom" is not imported/),
      ],
      [{ web3_wallets: [{ web3_wallet: '0x1' }] }, OWN],
      [{ password_enabled: true }, OWN],
    ],
  },
  {
    name: 'Clerk’s CSV',
    write: (ids: string[]) => `${CLERK_HEADER}\n${ids.map((id) => `${id},,,,,,,,,,,,\n`).join('')}`,
    rows: [['user_a', noted(/exports no identities/)]],
  },
  {
    name: 'Firebase’s JSON',
    write: (lists: string[][]) =>
      JSON.stringify({
        users: lists.map((ids, at) => ({
          localId: `u${at}`,
          providerUserInfo: ids.map((providerId) => ({ providerId, rawId: `${at}` })),
        })),
      }),
    rows: [
      [['google.com'], imported('google 0')],
      [['twitter.com'], imported('x 1')],
      [['microsoft.com'], imported('microsoft 2', APP_SCOPED_IDS)],
      [['playgames.google.com'], refused()],
      [['oidc.google'], refused()],
      [['saml.acme'], refused()],
      [['phone'], OWN],
      [[], noted(/leaves out SAML and OpenID Connect identities/)],
    ],
  },
  {
    name: 'Firebase’s CSV',
    write: (rows: object[]) => rows.map((cells, at) => firebaseRow({ 0: `u${at}`, ...cells })).join(''),
    rows: [
      [{ 7: 1 }, imported('google 1')],
      [{ 11: 2 }, imported('facebook 2', APP_SCOPED_IDS)],
      [{ 15: 3 }, imported('x 3')],
      [{ 19: 4 }, imported('github 4')],
      [{ 32: OID }, imported(`microsoft ${OID}`)],
      [{ 48: 'Y' }, imported('yahoo Y')],
      ...[28, 36, 40, 44].map((column) => [{ [column]: 5 }, refused()]),
      [{ 6: 'https://example.com/w_40,6', 19: 7 }, refused(/54 cells, and most have 53/)],
      [{ 8: 'ann@example.com' }, refused(/rawId is missing/)],
      [{ 3: 'hash' }, OWN],
      [{}, noted(/leaves out SAML and OpenID Connect identities/)],
    ],
  },
  {
    name: 'Keycloak',
    write: (providers: { alias: string }[]) =>
      JSON.stringify({
        realm: 'shop',
        users: providers.map(({ alias }, at) => keycloakUser(`u${at}`, alias, `${at}`)),
        identityProviders: providers.filter((provider) => 'providerId' in provider),
      }),
    rows: [
      [{ alias: 'work', providerId: 'google' }, imported('google 0')],
      [{ alias: 'public', providerId: 'gitlab' }, imported('gitlab 1')],
      [
        { alias: 'sso', providerId: 'oidc', config: { issuer: 'https://accounts.google.com' } },
        imported('google 2'),
      ],
      [
        { alias: 'old', providerId: 'twitter', enabled: false },
        imported('x 3', /does not allow sign-in with "old"/),
      ],
      [OWN_GITLAB, refused()],
      [{ alias: 'google', providerId: 'saml' }, refused()],
      [{ alias: 'x', providerId: 'stackoverflow' }, refused()],
      [{ alias: 'github' }, refused()],
    ],
  },
  {
    name: 'Supabase',
    write: (rows: string[][]) =>
      supabaseCsv(
        each(rows, (_, at) => `('${at}')`),
        each(rows, ([provider, id, data = '{}'], at) => `('${at}', '${provider}', '${id}', '${data}')`),
      ),
    rows: [
      [['github', '1', '{"iss": "https://api.github.com"}'], imported('github 1')],
      [['gitlab', '2', '{"iss": "https://gitlab.com"}'], imported('gitlab 2')],
      [['gitlab', '3', '{"iss": "https://git.example.com"}'], refused()],
      [
        ['slack_oidc', 'U1', '{"custom_claims": {"https://slack.com/team_id": "T0ACME"}}'],
        imported('slack U1'),
      ],
      [['azure', 'pairwise'], imported('microsoft pairwise', APP_SCOPED_IDS)],
      [['sso:acme', 'ann'], refused()],
      [['email', 'e'], OWN],
      [['phone', 'p'], OWN],
    ],
  },
  {
    name: 'Auth.js',
    write: (rows: string[][]) =>
      csvOf(
        QUERIES.authJs,
        `create table "user" (id text, name text, email text, "emailVerified" timestamp, image text);
         create table account ("userId" text, provider text, "providerAccountId" text);
         insert into "user" values ${each(rows, (_, at) => `('${at}')`)};
         insert into account values ${each(rows, ([provider, id], at) => `('${at}', '${provider}', '${id}')`)}`,
      ),
    rows: [
      [['google', '1'], imported('google 1')],
      [['slack', 'U1'], imported('slack U1')],
      [['microsoft-entra-id', 'pairwise'], imported('microsoft pairwise', APP_SCOPED_IDS)],
      [['pinterest', 'ann_pins'], imported('pinterest ann_pins', /unlikely to match/)],
      [['passkey', 'k'], refused()],
      [['credentials', 'c'], OWN],
    ],
  },
  {
    name: 'Better Auth',
    write: (rows: string[][]) =>
      betterAuthCsv(
        each(rows, ([, , email = ''], at) => `('${at}', '${email}')`),
        each(rows, ([provider, id], at) => `('${at}', '${provider}', '${id}')`),
      ),
    rows: [
      [['microsoft', OID], imported(`microsoft ${OID}`)],
      [['salesforce', SALESFORCE], imported(`salesforce ${SALESFORCE}`)],
      [['twitter', '1', 'ann_lee'], imported('x 1', /email is a username or a placeholder/)],
      [['twitter', '2', '2@twitter.placeholder.invalid'], imported('x 2', /placeholder/)],
      [['github', '3', 'no address'], refused(/not a valid email/)],
      [['polar', '4'], refused()],
      [['credential', '5'], OWN],
    ],
  },
  {
    name: 'our JSON',
    write: (identities: object[]) =>
      lines(...identities.map((held, at) => ({ external_id: at, identities: [held] }))),
    rows: [
      [{ provider: 'google', subject: '1' }, imported('google 1')],
      [
        { provider: 'gitlab', subject: '2', issuer: 'https://git.example.com' },
        imported('gitlab 2', /a different issuer/),
      ],
      [{ provider: 'gitlab', subject: '3', provider_host: 'git.example.com' }, refused()],
      [{ provider: 'google' }, refused(/subject is missing/)],
      [{ provider: 'password' }, OWN],
    ],
  },
];

test.each(SOURCES)('$name', async ({ write, rows }) => {
  const application = await postern.createApplication({}, PROVIDERS);
  const reports = await importFile(application, await write(rows.map(([identity]) => identity)));
  const users = await usersOf(application);
  const found = reports.map(({ externalId, message, notes }, at) => ({
    identity: rows[at]?.[0],
    connections: users[externalId]?.connections.map((held) => `${held.provider.id} ${held.providerUserId}`),
    message: message ?? undefined,
    notes,
  }));
  expect(found).toEqual(
    rows.map(([identity, fate]) => ({
      identity,
      connections: fate.refused ? undefined : [fate.imported ?? []].flat(),
      message: fate.refused && expect.stringMatching(fate.refused),
      notes: fate.noted
        ? expect.arrayContaining([expect.stringMatching(fate.noted)])
        : expect.not.arrayContaining([expect.stringContaining('An identity')]),
    })),
  );
});
