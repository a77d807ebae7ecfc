// The docs' queries, run on tables like the other systems'.
import { text } from 'node:stream/consumers';
import pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { codeBlocks } from '../docs/pages.js';
import { createDatabase, queryOnce } from '../support/postgres.js';

const [supabase, authJs, betterAuth] = codeBlocks('docs/moving-users.md', 'sql').map((code) =>
  code.replace(/;\n$/, ''),
);
export const QUERIES = { supabase, authJs, betterAuth };

/** As `psql --csv` prints it. */
export async function csvOf(query: string, tables: string) {
  const database = await createDatabase();
  await queryOnce(database.url, tables);
  const client = new pg.Client(database.url);
  await client.connect();
  const csv = await text(client.query(copyTo(`copy (${query}) to stdout with csv header`)));
  await client.end();
  await database.drop();
  return csv;
}

/** `users` are rows of id, email and banned_until. `identities` are rows of user_id, provider, provider_id and identity_data. */
export const supabaseCsv = (users: string, identities = `('', '', '', null)`) =>
  csvOf(
    supabase,
    `create schema auth;
     create table auth.users (id text, email text, banned_until timestamptz, email_confirmed_at timestamptz default now(),
       raw_user_meta_data jsonb, raw_app_meta_data jsonb, deleted_at timestamptz, is_anonymous boolean, created_at timestamptz);
     create table auth.identities (user_id text, provider text, provider_id text, identity_data jsonb);
     insert into auth.users values ${users};
     insert into auth.identities values ${identities}`,
  );

/** `users` are rows of id, email, banned and banExpires. `accounts` are rows of userId, providerId and accountId. */
export const betterAuthCsv = (users: string, accounts = `('', '', '')`) =>
  csvOf(
    betterAuth,
    `create table "user" (id text, email text, banned boolean, "banExpires" timestamp, name text, image text,
       "emailVerified" boolean default true);
     create table account ("userId" text, "providerId" text, "accountId" text);
     insert into "user" values ${users};
     insert into account values ${accounts}`,
  );
