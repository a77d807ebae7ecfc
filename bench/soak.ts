import pg from 'pg';
import { progress, runRound } from './load.js';
import { LOGINS_AT_ONCE, posternLogins } from './logins.js';
import type { Postern } from './postern.js';
import { CHAINS, posternAnySession } from './refresh.js';

const MINUTES = 10;

async function countRows(url: string): Promise<number> {
  const client = new pg.Client(url);
  await client.connect();
  const tables = await client.query<{ name: string }>(
    `select tablename as name from pg_tables where schemaname = 'public'`,
  );
  const sum = tables.rows.map(({ name }) => `(select count(*) from ${name})`).join(' + ');
  const { rows } = await client
    .query<{ total: string }>(`select ${sum} as total`)
    .finally(() => client.end());
  return Number(rows[0]?.total);
}

/** Ten minutes at full load: in each, 45 s of refreshes and 15 s of logins. */
export async function soak(postern: Postern): Promise<void> {
  const [refreshes, logins] = [posternAnySession(postern), posternLogins(postern)];
  const table: Record<string, object> = {};
  for (let minute = 1; minute <= MINUTES; minute++) {
    const rowsBefore = await countRows(postern.databaseUrl);
    const refreshed = await runRound(refreshes, CHAINS, 45);
    const newRows = (await countRows(postern.databaseUrl)) - rowsBefore;
    const loggedIn = await runRound(logins, LOGINS_AT_ONCE, 15);
    table[`minute ${minute}`] = {
      'refreshes a second': Math.round(refreshed.rate),
      'rows they added': newRows,
      'MB after refreshes': Math.round(refreshed.memory),
      'MB after logins': Math.round(loggedIn.memory),
    };
    progress(
      `minute ${minute} of ${MINUTES}: ${Math.round(refreshed.memory)} MB, then ${Math.round(loggedIn.memory)} MB`,
    );
  }
  console.log('\nAPI and gate in one process');
  console.table(table);
  console.log(`Peak resident memory: ${Math.round(postern.server.peakMemoryMb())} MB\n`);
}
