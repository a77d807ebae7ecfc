// Debian's Apache with mod_auth_openidc, and a site to put behind it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { send } from '../support/browser.js';
import { makeCertificate } from '../support/certificate.js';
import { describeWithChromium, launchChromium } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { describeIfFound, findOnPath } from '../support/programs.js';

const MODULE_FOLDER = '/usr/lib/apache2/modules';
const MODULES = 'mpm_event authn_core authz_core authz_user ssl proxy proxy_http auth_openidc'.split(' ');

const APACHE = existsSync(`${MODULE_FOLDER}/mod_auth_openidc.so`) ? findOnPath('apache2') : undefined;
const MISSING = 'apache2, its mod_auth_openidc or openssl is not installed';

/** `newPage` gives a browser of its own, which takes Apache's certificate. */
export function describeWithApache(name: string, body: (newPage: () => Promise<Page>) => void) {
  describeIfFound(APACHE && findOnPath('openssl'), MISSING, 'Apache’s mod_auth_openidc', () => {
    describeWithChromium(name, () => {
      let chromium: Browser;
      beforeAll(async () => void (chromium = await launchChromium()));
      afterAll(() => chromium.close());
      body(async () => {
        const page = await chromium.newPage({ ignoreHTTPSErrors: true });
        afterTest(() => page.close());
        return page;
      });
    });
  });
}

/** Every page is one heading. Returns its origin. */
export async function startSite(heading: (headers: IncomingHttpHeaders) => string) {
  const server = createServer(({ headers }, response) => {
    response.setHeader('content-type', 'text/html').setHeader('cache-control', 'no-store');
    response.end(`<h1>${heading(headers)}</h1>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/**
 * Runs until the test ends. Returns a reader of its log, which has the requests and the errors.
 * The directives go in the https virtual host. The http port only leads there, since each host has its own sessions.
 */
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
      ${directives}
    </VirtualHost>
    <VirtualHost 127.0.0.1:${ports.http}>
      SSLProxyEngine On
      SSLProxyCheckPeerName Off
      ProxyPass / https://127.0.0.1:${ports.https}/ disablereuse=On
    </VirtualHost>\n`,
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
