// npm run bench [-- refresh | machines | routes | logins | sso | customers | distant | graphql | fairness | scale | soak | imports].
// docs/performance.md has the method.
import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import { Teardown } from '../cli/teardown.js';
import { startEmbeddedPostgres } from '../src/platform/embedded-postgres/launcher.js';
import { queryOnce } from '../test/support/postgres.js';
import { customerLogins } from './customers.js';
import { delayed, roundTripMs } from './distance.js';
import { measureFairness } from './fairness.js';
import { compareGraphql } from './graphql.js';
import { measureImports } from './imports.js';
import { compare, progress, type Contender } from './load.js';
import { LOGINS_AT_ONCE, peerLogins, posternLogins } from './logins.js';
import { LOOKUPS_AT_ONCE, peerLookups, posternLookups } from './lookups.js';
import { MACHINES_AT_ONCE, peerMachines, posternMachines } from './machines.js';
import { startPostern, type Postern } from './postern.js';
import { compareQueries } from './queries.js';
import { addResource, CHAINS, peerChains, posternAnySession, posternChains, VARIANTS } from './refresh.js';
import { measureRoutes } from './routes.js';
import type { Stage } from './server.js';
import { reusedLogins } from './single-sign-on.js';
import { soak } from './soak.js';

const [SMALL, LARGE] = [100_000, 1_000_000];
const FULL_LOAD = { concurrency: CHAINS, seconds: 8 };
const LOGIN_LOAD = { concurrency: LOGINS_AT_ONCE, seconds: 8 };
const LOOKUP_LOAD = { concurrency: LOOKUPS_AT_ONCE, seconds: 4 };
const MACHINE_LOAD = { concurrency: MACHINES_AT_ONCE, seconds: 4 };
const ONE_CLIENT = { concurrency: 1, seconds: 3 };

async function compareLogins(stage: Stage): Promise<void> {
  const pair: [Contender, Contender] = [
    posternLogins(await startPostern(stage, SMALL)),
    await peerLogins(stage, SMALL),
  ];
  await compare(`Whole logins, ${LOGINS_AT_ONCE} at once`, pair, LOGIN_LOAD);
  await compare('Whole logins, one at a time', pair, ONE_CLIENT);
}

async function compareMachines(stage: Stage, postern: Postern): Promise<void> {
  const pair: [Contender, Contender] = [await posternMachines(postern), await peerMachines(stage, SMALL)];
  await compare(`Client credentials, ${MACHINES_AT_ONCE} at once`, pair, MACHINE_LOAD);
}

const BENCHMARKS: Record<string, (stage: Stage) => Promise<void>> = {
  async refresh(stage) {
    const [postern, peer] = [await startPostern(stage, SMALL), await peerChains(stage, SMALL)];
    await addResource(postern);
    for (const variant of VARIANTS) {
      const pair: [Contender, Contender] = [posternChains(postern, variant), peer(variant)];
      await compare(`Refresh grants, ${variant}, ${CHAINS} chains`, pair, FULL_LOAD);
      if (variant === 'plain') await compare('Refresh grants, one client', pair, ONE_CLIENT);
    }
    await compareMachines(stage, postern);
  },
  machines: async (stage) => compareMachines(stage, await startPostern(stage, SMALL)),
  async routes(stage) {
    const postern = await startPostern(stage, SMALL);
    const [own, peer] = [await posternLookups(postern), await peerLookups(stage, SMALL)];
    await compare('Introspection', [own.introspection, peer.introspection], LOOKUP_LOAD);
    await compare('Userinfo', [own.userinfo, peer.userinfo], LOOKUP_LOAD);
    await measureRoutes(postern);
  },
  logins: compareLogins,
  async sso(stage) {
    const postern = await startPostern(stage, SMALL);
    const whole = { ...posternLogins(postern), name: 'Whole login' };
    await compare('Single sign-on', [await reusedLogins(postern), whole], LOGIN_LOAD);
  },
  async customers(stage) {
    const postern = await startPostern(stage, SMALL);
    const [many, few] = [await customerLogins(stage, postern, 1000), await customerLogins(stage, postern, 2)];
    await compare('Whole logins by email domain', [many, few], LOGIN_LOAD);
  },
  async distant(stage) {
    const createDatabase = async (name: string): Promise<string> => {
      const url = await stage.createDatabase(name);
      const far = await delayed(stage, url);
      console.log(
        `A round trip takes ${await roundTripMs(far)} ms, and without the delay ${await roundTripMs(url)}.`,
      );
      return far;
    };
    await compareLogins({ ...stage, createDatabase });
  },
  graphql: async (stage) => compareGraphql(stage, await startPostern(stage, SMALL)),
  fairness: async (stage) => measureFairness(stage, await startPostern(stage, SMALL)),
  async scale(stage) {
    const [small, large] = [await startPostern(stage, SMALL), await startPostern(stage, LARGE)];
    await compareQueries(small, large);
    await compare(
      `Refresh grants, ${CHAINS} chains`,
      [posternChains(large), posternChains(small)],
      FULL_LOAD,
    );
    await compare(
      'Refresh grants, any session',
      [posternAnySession(large), posternAnySession(small)],
      FULL_LOAD,
    );
    await compare('Whole logins', [posternLogins(large), posternLogins(small)], LOGIN_LOAD);
  },
  imports: async (stage) => measureImports(stage, await startPostern(stage, 1000), [SMALL, LARGE]),
  soak: async (stage) => soak(await startPostern(stage, SMALL)),
};

const benchmark = BENCHMARKS[process.argv[2] ?? 'refresh'];
if (!benchmark) {
  console.error(`Choose one of: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(1);
}

const log = pino({ level: 'error' });
const teardown = new Teardown(log);
process.once('SIGINT', () => void teardown.run().then(() => process.exit(130)));
try {
  const folder = await mkdtemp(join(tmpdir(), 'postern-bench-'));
  teardown.add(() => rm(folder, { recursive: true, force: true }));
  progress('starting PostgreSQL');
  const postgres = await startEmbeddedPostgres(join(folder, 'data'), log);
  teardown.add(() => postgres.stop());
  const facts = ['server_version', 'fsync', 'synchronous_commit', 'shared_buffers'].map(
    (name) => `current_setting('${name}') as ${name}`,
  );
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
  );
  console.log('PostgreSQL', JSON.stringify((await queryOnce(postgres.url, `select ${facts.join(', ')}`))[0]));
  await benchmark({
    folder,
    teardown,
    async createDatabase(name) {
      await queryOnce(postgres.url, `create database ${name}`);
      return Object.assign(new URL(postgres.url), { pathname: name }).href;
    },
  });
} finally {
  await teardown.run();
}
