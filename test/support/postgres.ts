import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { eventually } from './eventually.js';

/** Runs one statement on a connection of its own. */
export async function queryOnce(url: string, statement: string) {
  const client = new pg.Client(url);
  client.on('error', () => undefined);
  try {
    await client.connect();
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}

/** Runs `statement` in a transaction that stays open, with its locks, until the returned function commits it. */
export async function holdOpen(url: string, statement: string) {
  const client = new pg.Client(url);
  client.on('error', () => undefined);
  await client.connect();
  await client.query(`begin; ${statement}`);
  return () => client.query('commit').finally(() => client.end());
}

/** Until this many connections wait for a lock. */
export function untilBlocked(url: string, count: number) {
  const blocked = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  return eventually(async () => assert.equal((await queryOnce(url, blocked)).length, count));
}

/** For `createDatabase`: Postern's tables and nothing in them, copied instead of migrated. */
export const MIGRATED = 'template migrated';

/** A new database in this run's PostgreSQL, by default an empty one. */
export async function createDatabase(options = '') {
  const server = process.env.TEST_POSTGRES_URL;
  if (!server) throw new Error('No PostgreSQL was started: run Jest with jest.config.js.');
  const name = `test_${randomBytes(8).toString('hex')}`;
  await queryOnce(server, `create database ${name} ${options}`);
  const url = new URL(server);
  url.pathname = name;
  return {
    url: url.href,
    async drop() {
      await queryOnce(server, `drop database if exists ${name} with (force)`);
    },
  };
}
