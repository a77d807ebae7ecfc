// docs/guides/client-credentials.md, step by step.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { addMachine } from '../machines/machine.js';
import { temporaryFolder } from '../platform/fixtures.js';
import { addResource } from '../resources/agent.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { useExamples } from './examples.js';

const postern = usePostern();
const runExample = useExamples();

test('a job calls the API with its secret, then with a key, and not without the scope', async () => {
  const PORT = String(await freePort());
  const [POSTERN_URL, API_URL] = [postern.apiUrl, `http://localhost:${PORT}/reports`];
  const settings = {
    url: API_URL,
    scopes: [{ name: 'reports:read' }],
    allowOutsideClients: false,
    providers: [],
  };
  const api = await addResource(await postern.createApplication({}, []), settings);
  const job = await addMachine(api, { resourceAccess: [{ resourceId: api.id, scopes: ['reports:read'] }] });
  await runExample('examples/machine/api.js', { POSTERN_URL, PORT });
  async function run(file: string, more: object) {
    const env = { POSTERN_URL, API_URL, CLIENT_ID: job.clientId, ...more };
    return JSON.parse(
      (await promisify(execFile)(process.execPath, [`examples/machine/${file}`], { env })).stdout,
    );
  }

  const answer = { caller: `${job.clientId}@clients` };
  expect((await fetch(API_URL)).status).toBe(401);
  expect(await run('job.js', { CLIENT_SECRET: job.secret })).toEqual(answer);
  const KEY_FILE = join(temporaryFolder(), 'job.pem');
  await job.updateClient({ jwks: await run('new-key.js', { KEY_FILE }) });
  expect(await run('job.js', { KEY_FILE })).toEqual(answer);
  await job.updateClient({ resourceAccess: [{ resourceId: api.id, scopes: [] }] });
  await expect(run('job.js', { KEY_FILE })).rejects.toThrow('403');
});
