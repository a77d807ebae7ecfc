// Debian's Apache with mod_auth_openidc, in front of a site that shows who is signed in.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { send } from '../support/browser.js';
import { makeCertificate } from '../support/certificate.js';
import { eventually } from '../support/eventually.js';
import { findOnPath } from '../support/programs.js';

const MODULE_FOLDER = '/usr/lib/apache2/modules';
const MODULES = 'mpm_event authn_core authz_core authz_user ssl proxy proxy_http auth_openidc'.split(' ');

export const APACHE = existsSync(`${MODULE_FOLDER}/mod_auth_openidc.so`) ? findOnPath('apache2') : undefined;

async function startSite() {
  const server = createServer(({ headers }, response) => {
    const { oidc_claim_sub: sub, oidc_claim_email: email } = headers;
    response.setHeader('content-type', 'text/html').setHeader('cache-control', 'no-store');
    response.end(`<h1>${sub ? `Signed in as ${email} (${sub})` : 'Open to all'}</h1>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** Runs until the test ends. Returns a reader of its log, which has the requests and the errors. */
export async function startApache(ports: { https: number; http: number }, directives: string) {
  const folder = temporaryFolder();
  makeCertificate(folder);
  writeFileSync(
    join(folder, 'conf'),
    `${MODULES.map((name) => `LoadModule ${name}_module ${MODULE_FOLDER}/mod_${name}.so`).join('\n')}
    ServerName 127.0.0.1
    # Heeded only when root starts it.
    User nobody
    Group nogroup
    PidFile pid
    DefaultRuntimeDir .
    StartServers 1
    ErrorLog log
    CustomLog log "%m %U%q %>s"
    Listen 127.0.0.1:${ports.http}
    Listen 127.0.0.1:${ports.https}
    <VirtualHost 127.0.0.1:${ports.https}>
      SSLEngine On
      SSLCertificateFile cert
      SSLCertificateKeyFile key
    </VirtualHost>
    ProxyPass / ${await startSite()} disablereuse=On
    ${directives}\n`,
  );
  writeFileSync(join(folder, 'log'), '');
  const log = () => readFileSync(join(folder, 'log'), 'utf8');
  const child = spawn(APACHE!, ['-d', folder, '-f', 'conf', '-DFOREGROUND'], { stdio: 'inherit' });
  const ended = once(child, 'close');
  afterTest(() => (child.kill(), ended));

  const hasEnded = () => child.exitCode !== null;
  await eventually(() => hasEnded() || send(`http://127.0.0.1:${ports.http}/`));
  if (hasEnded()) throw new Error(`Apache ended:\n${log()}`);
  return log;
}
