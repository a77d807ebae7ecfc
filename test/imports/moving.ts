// Imports as the dashboard makes them: the file is read here, and its users go through GraphQL.
import { createGunzip } from 'node:zlib';
import { pipeline } from 'node:stream';
import { openUserFile } from '../../src/user-files/open.js';
import { runImport } from '../../src/user-files/run.js';
import type { TestApplication } from '../support/application.js';

export function sourceOf(content: string | Uint8Array, chunkSize = 65536) {
  const bytes = Buffer.from(content);
  return {
    async *bytes() {
      for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
    },
    gunzip: (packed) => pipeline(packed, createGunzip(), () => undefined),
  };
}

export async function entriesOf(content: string | Uint8Array, chunkSize?: number, format?: string) {
  const entries = [];
  for await (const some of (await openUserFile(sourceOf(content, chunkSize), format)).entries(
    () => undefined,
  ))
    entries.push(...some);
  return entries;
}

export const lines = (...records: object[]) =>
  records.map((record) => `${JSON.stringify(record)}\n`).join('');

export const IMPORT = `mutation ($applicationId: ID!, $users: [ImportUserInput!]!, $dryRun: Boolean, $hasMore: Boolean, $importId: ID) {
  importUsers(applicationId: $applicationId, users: $users, dryRun: $dryRun, hasMore: $hasMore, importId: $importId) {
    importId errors { code field message }
    results { externalId outcome userId message notes emailVerified mayBeLockedOut }
  }
}`;

export function send(application: TestApplication, variables: object) {
  return application.at.admin.query(IMPORT, { applicationId: application.id, ...variables });
}

export async function importUsers(application: TestApplication, ...users: object[]) {
  const { results, errors } = await send(application, { users });
  expect(errors).toEqual([]);
  return results;
}

export async function importFile(
  application: TestApplication,
  content,
  { mapping = {}, dryRun = false } = {},
) {
  const { providerConfigs: configs } = await application.read(
    'providerConfigs { slug providerId host issuer }',
  );
  const reports = [];
  for await (const progress of runImport(await openUserFile(sourceOf(content)), {
    configs,
    dryRun,
    mapping: new Map(Object.entries(mapping)),
    withClaims: true,
    async send(batch) {
      const { importId, results } = await send(application, batch);
      return { importId, results: results.map((it) => ({ ...it, outcome: it.outcome.toLowerCase() })) };
    },
  }))
    reports.push(...progress.reports);
  return reports;
}

export async function usersOf(application: TestApplication) {
  const { users } = await application.read(`users(first: 100) { nodes {
    externalId email emailVerified name givenName familyName avatarUrl username claims isNamePinned isAvatarPinned
    disabledAt createdAt lastLoginAt
    connections { provider { id } issuer providerUserId providerUserInfo { email emailVerified } }
  } }`);
  return Object.fromEntries(users.nodes.map((user) => [user.externalId, user]));
}
