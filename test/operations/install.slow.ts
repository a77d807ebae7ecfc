// Installs with npm, and so needs its registry or its cache. The git URL brings the last commit, not the work tree.
import { exec } from 'node:child_process';
import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { listProviders } from '../../src/upstream/catalog/index.js';
import { providerLogo } from '../../src/upstream/logos/logos.js';
import { signInToDemo } from '../cli/demo.js';
import { brokenLinksIn, pagesIn } from '../docs/pages.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { send } from '../support/browser.js';
import { freePorts, spawnPostern } from '../support/processes.js';

async function npm(command: string, cwd: string) {
  // What `npm run` says about this checkout must not reach the other project.
  const ofThisRun = /^npm_(package_|lifecycle_|command$|config_local_prefix$)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofThisRun.test(name)));
  const options = '--prefer-offline --no-audit --no-fund --loglevel=error';
  return (await promisify(exec)(`npm ${command} ${options}`, { cwd, env })).stdout;
}

const SOURCES = {
  async 'the packed tarball'(folder: string) {
    const name = await npm(`pack --pack-destination "${folder}"`, process.cwd());
    return join(folder, name.trim().split('\n').at(-1));
  },
  'a git URL': () => `git+${pathToFileURL(process.cwd())}`,
};

test.each(Object.keys(SOURCES))(
  '%s installs outside the checkout and runs a login',
  async (source) => {
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
    await npm(`install "${await SOURCES[source](cwd)}"`, cwd);
    expect(
      ['typescript', 'simple-icons'].filter((name) => existsSync(join(cwd, 'node_modules', name))),
    ).toEqual([]);
    const pages = pagesIn(join(cwd, 'node_modules/postern'));
    expect(pages).toContain(join(cwd, 'node_modules/postern/docs/operations/deployment.md'));
    expect(brokenLinksIn(pages)).toEqual([]);

    const ports = await freePorts();
    const main = realpathSync(join(cwd, 'node_modules/.bin/postern'));
    const dev = spawnPostern(['dev'], { ...ports, POSTERN_DATA_DIR: join(cwd, 'data') }, { cwd, main });
    afterTest(() => dev.stop());
    await dev.ready();
    const expectRefreshToWork = await signInToDemo(`http://localhost:${ports.POSTERN_SANDBOX_PORT}`);
    await expectRefreshToWork();
    for (const page of ['/', '/graphiql']) {
      expect((await send(`http://localhost:${ports.POSTERN_API_PORT}${page}`)).status).toBe(200);
    }
    for (const { id } of listProviders()) {
      expect((await send(`http://localhost:${ports.POSTERN_API_PORT}/logos/${id}.svg`)).text).toBe(
        providerLogo(id),
      );
    }
  },
  600_000,
);
