// No cluster runs here. This starts Postern as the manifest's container would, and makes the kubelet's requests.
import { readFileSync } from 'node:fs';
import { parseAllDocuments } from 'yaml';
import { SECRET } from '../operations/deployment.js';
import { afterTest } from '../platform/fixtures.js';
import { send } from '../support/browser.js';
import { freePort } from '../support/ports.js';
import { createDatabase } from '../support/postgres.js';
import { spawnPostern } from '../support/processes.js';

const objects = parseAllDocuments(readFileSync('deploy/kubernetes.yaml', 'utf8')).map((part) => part.toJS());
const { ConfigMap, Deployment, Ingress } = Object.fromEntries(objects.map((object) => [object.kind, object]));
const [container] = Deployment.spec.template.spec.containers;

test('the image has this version', () => {
  expect(container.image.split(':')[1]).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

test('Postern starts with the manifest’s settings, passes its probes and stops cleanly', async () => {
  const [database, port] = [await createDatabase(), await freePort()];
  afterTest(() => database.drop());
  const pod = spawnPostern(container.args, {
    ...ConfigMap.data,
    DATABASE_URL: database.url,
    POSTERN_SECRET: SECRET,
    POSTERN_API_PORT: String(port),
    // What Kubernetes adds for the Service.
    POSTERN_SERVICE_HOST: '10.96.0.7',
    POSTERN_SERVICE_PORT_HTTP: '80',
    POSTERN_PORT: 'tcp://10.96.0.7:80',
    POSTERN_PORT_80_TCP_ADDR: '10.96.0.7',
  });
  afterTest(() => pod.stop('SIGKILL'));
  await pod.ready();

  const get = (path: string) => send(`http://127.0.0.1:${port}${path}`);
  for (const { httpGet } of [container.startupProbe, container.livenessProbe, container.readinessProbe])
    expect((await get(httpGet.path)).status).toBe(200);
  const origin = `https://${Ingress.spec.rules[0].host}`;
  expect((await get('/.well-known/openid-configuration')).body).toMatchObject({
    issuer: origin,
    authorization_endpoint: `${origin}/oauth/authorize`,
  });
  expect((await pod.stop()).code).toBe(0);
  expect(pod.logLines().filter(({ level }) => level !== 'info')).toEqual([]);
});
