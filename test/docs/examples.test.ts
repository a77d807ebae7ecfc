// The examples in the README and the docs, run as they are written.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { loginHook } from '../../examples/login-hook/hook.js';
import { readAnswer } from '../../src/domain/login-hook/answer.js';
import { EVENT_TYPES } from '../../src/model/events/event.js';
import { afterTest } from '../platform/fixtures.js';
import { addResource } from '../resources/agent.js';
import { parametersOf, person, REDIRECT_URI, TestApplication } from '../support/application.js';
import { Browser } from '../support/browser.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { describeIfFound, findOnPath } from '../support/programs.js';
import { startReceiver } from '../support/receiver.js';
import { codeBlocks, pagesIn } from './pages.js';

const postern = usePostern({}, 'dev');
const DEMO = '00000000-0000-4000-8000-000000000001';

function blocks(page: string, language: string) {
  const found = codeBlocks(page, language);
  expect(found).not.toEqual([]);
  return found;
}

/** Inside the project, so that the example finds its packages. */
async function importExample(page: string, name: string) {
  mkdirSync('coverage', { recursive: true });
  const folder = mkdtempSync(resolve('coverage/example-'));
  writeFileSync(
    join(folder, 'example.js'),
    blocks(page, 'js').find((code) => code.includes(`function ${name}(`)),
  );
  return import(join(folder, 'example.js')).finally(() => rmSync(folder, { recursive: true }));
}

describeIfFound(findOnPath('curl'), 'curl is not on PATH', 'the curl commands', () => {
  async function run(script: string, env: object = {}) {
    const here = script
      .replaceAll('http://localhost:8000', postern.apiUrl)
      .replaceAll('http://localhost:8001', postern.gateUrl)
      .replaceAll('http://localhost:8002', postern.sandboxUrl!);
    const { stdout } = await promisify(execFile)('sh', ['-c', here], {
      env: { PATH: process.env.PATH, ...env },
    });
    return stdout.split('\n').map((line) => JSON.parse(line));
  }

  test('of the manual sign in and refresh', async () => {
    const [tokens] = await run(blocks('docs/add-login.md', 'sh')[0]);
    const env = { CLIENT_ID: DEMO, REFRESH_TOKEN: tokens.refresh_token };
    expect(await run(blocks('docs/tokens.md', 'sh')[0], env)).toMatchObject([{ token_type: 'Bearer' }]);
  });

  test('of the README sign in, and configure a provider', async () => {
    const { key } = await new TestApplication(postern, DEMO).keyClient('configure');
    const script = blocks('README.md', 'sh')
      .filter((code) => code.includes('curl'))
      .join('echo\n');
    expect(await run(script, { KEY: key })).toMatchObject([
      { token_type: 'Bearer', id_token: expect.any(String) },
      { data: { callback_url: `${postern.gateUrl}/oauth/google/callback/${DEMO}` } },
    ]);
  });
});

// These need a setup of their own. test/interop follows the two guides, and graphql.test.ts validates all three.
const NOT_RUN_HERE = ['docs/providers.md', 'docs/guides/internal-tool.md', 'docs/guides/oauth2-proxy.md'];

test.each(
  pagesIn('.').filter((page) => codeBlocks(page, 'graphql').length > 0 && !NOT_RUN_HERE.includes(page)),
)('the GraphQL in %s runs', async (page) => {
  const application = await postern.createApplication();
  const [source, target] = [await application.login(), await application.login()];
  const variables = {
    applicationId: application.id,
    userId: target.userId,
    githubConfigId: (await application.config('github')).id,
    resourceId: (await addResource(application)).id,
    sourceId: source.userId,
    targetId: target.userId,
    connectionId: (await application.connectionsOf(target.userId))[0].id,
    url: `${postern.emulator.url}/hooks`,
  };
  for (const operation of blocks(page, 'graphql')) {
    if (operation.startsWith('subscription')) continue;
    const caller = operation.includes('issueProviderToken')
      ? await application.keyClient('provider_tokens')
      : postern.admin;
    const { body } = await caller.graphql(operation, variables);
    const results: { errors?: unknown[] }[] = [body, ...Object.values(body.data)];
    expect(results.flatMap(({ errors }) => errors ?? [])).toEqual([]);
  }
});

test('the linking example links', async () => {
  const { beginLink, finishLink } = await importExample('docs/account-linking.md', 'beginLink');
  const application = await postern.createApplication();
  const { userId, access_token } = await application.login();
  const shared = { ...postern, clientId: application.id, redirectUri: REDIRECT_URI };
  const { verifier, url } = beginLink({ ...shared, provider: 'github' });
  const browser = new Browser();
  const { location } = await browser.open(
    postern.emulator.approve((await browser.open(url)).location, person()),
  );
  const connection = await finishLink({
    ...shared,
    verifier,
    accessToken: access_token,
    code: parametersOf(location).code,
  });
  expect(connection).toMatchObject({ user_id: userId, provider: { identifier: 'github' } });
});

test('the webhook example verifies a delivery', async () => {
  const { readEvent } = await importExample('docs/events.md', 'readEvent');
  const [application, receiver] = [await postern.createApplication(), await startReceiver()];
  const subscribe = blocks('docs/events.md', 'graphql').find((code) => code.includes('createWebhook'))!;
  const { secret } = await postern.admin.query(subscribe, {
    applicationId: application.id,
    url: receiver.url,
  });
  await application.login();
  await postern.runJobs();
  receiver.close();
  const [{ body, headers }] = receiver.received;
  expect(readEvent(secret, body, headers)).toMatchObject({ type: 'user.created' });
  expect(() => readEvent(secret, `${body} `, headers)).toThrow();
});

test('the login hook example verifies, refuses and adds a plan', async () => {
  const [application, port] = [await postern.createApplication(), await freePort()];
  const url = `http://127.0.0.1:${port}/login-hook`;
  const [setUp] = blocks('docs/guides/login-hook.md', 'graphql');
  const { secret } = await postern.admin.query(setUp, { applicationId: application.id, url });
  const findAccount = (email: string) => ({ plan: 'pro', isOverdue: email.startsWith('late@') });
  const server = loginHook({ secret, findAccount }).listen(port, '127.0.0.1');
  afterTest(() => server.close().closeAllConnections());
  expect((await fetch(url, { method: 'POST' })).status).toBe(401);
  expect((await application.login()).claims.plan).toBe('pro');
  await expect(application.login(person({ email: 'late@example.com' }))).rejects.toThrow(
    'invoice is still open',
  );
});

test('the rewritten Auth0 Action gives answers that Postern understands', async () => {
  const { onLoginRequested } = await importExample('docs/guides/from-auth0.md', 'onLoginRequested');
  const billing = { find: (id: string) => ({ isSuspended: id === 'auth0|1' }) };
  const verdictFor = async (user) =>
    readAnswer(200, JSON.stringify(await onLoginRequested({ user }, billing)));
  expect(await verdictFor(null)).toEqual({
    outcome: 'allowed',
    claims: { 'https://example.com/plan': 'free' },
  });
  expect(await verdictFor({ external_id: 'auth0|1' })).toMatchObject({ outcome: 'denied' });
});

test('the events page lists every type', () => {
  const page = readFileSync('docs/events.md', 'utf8');
  expect(EVENT_TYPES.filter((type) => !page.includes(`\`${type}\``))).toEqual([]);
});
