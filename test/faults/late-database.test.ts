// Postern and PostgreSQL are started together, and PostgreSQL takes longer.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { waitForDatabase } from '../../src/platform/database/connection/wait.js';
import { afterTest, recordingLog } from '../platform/fixtures.js';
import { eventually } from '../support/eventually.js';
import { freePort } from '../support/ports.js';
import { SECRET } from '../support/postern.js';
import { createDatabase, MIGRATED } from '../support/postgres.js';
import { freePorts, spawnPostern } from '../support/processes.js';
import { startRelay } from './relay.js';

/** Answers every client as PostgreSQL does while it replays its log. */
async function startingUp(port: string) {
  const fields = Buffer.from('SFATAL\0C57P03\0Mthe database system is starting up\0\0');
  const answer = Buffer.concat([Buffer.from([0x45, 0, 0, 0, fields.length + 4]), fields]);
  const server = createServer((socket) =>
    socket.on('error', () => undefined).once('data', () => socket.end(answer)),
  );
  await once(server.listen(Number(port), '127.0.0.1'), 'listening');
  return () => once(server.close(), 'close');
}

test('serve waits while PostgreSQL is not listening or is starting up, and logs why', async () => {
  const database = await createDatabase(MIGRATED);
  afterTest(database.drop);
  const relay = await startRelay(database.url);
  afterTest(relay.stop);
  relay.stop();
  const postern = spawnPostern(['serve'], {
    ...(await freePorts()),
    DATABASE_URL: relay.url,
    POSTERN_SECRET: SECRET,
  });
  afterTest(() => postern.stop());
  await eventually(() => expect(postern.output()).toMatch(/ECONNREFUSED.*Waiting up to 60 s for PostgreSQL/));
  const finishStarting = await startingUp(new URL(relay.url).port);
  await eventually(() => expect(postern.output()).toContain('the database system is starting up'));
  await finishStarting();
  await relay.mend();
  await postern.ready();
});

test('the wait ends with the cause, and without the password', async () => {
  const { log, lines } = recordingLog();
  const url = `postgres://postern:hunter2@127.0.0.1:${await freePort()}/postern`;
  await expect(waitForDatabase(url, log, 600)).rejects.toThrow(/cannot connect .*ECONNREFUSED/);
  expect(lines).toHaveLength(1);
  expect(lines[0]).not.toContain('hunter2');
});

test.each([{ password: 'wrong' }, { pathname: 'missing' }])('%j is not waited for', async (mistake) => {
  const { log, lines } = recordingLog();
  const url = Object.assign(new URL(process.env.TEST_POSTGRES_URL), mistake).href;
  await expect(waitForDatabase(url, log)).rejects.toThrow('cannot connect');
  expect(lines).toEqual([]);
});
