import { randomBytes, randomUUID } from 'node:crypto';
import { parse, stringify } from 'yaml';
import { DashboardClient } from '../support/dashboard-client.js';

export const MANAGEMENT_KEY = 'b7Kq2mXw9TzR4vNc6YhJ8sLd3FgA5eUp';

export const newSecret = () => randomBytes(24).toString('hex');
export const management = ({ apiUrl }: { apiUrl: string }) => new DashboardClient(apiUrl, MANAGEMENT_KEY);
export const fileOf = (...applications: object[]) => stringify({ version: 1, applications });
export const newApplication = <More extends object>(more?: More) => ({
  id: randomUUID() as string,
  name: 'Shop',
  ...more!,
});

export const oidc = (slug: string, more: object = {}) => ({
  providerId: 'oidc',
  slug,
  clientId: 'id',
  clientSecret: 'the-provider-secret',
  settings: { issuer: `https://${slug}.example.com` },
  ...more,
});

interface Options {
  dryRun?: boolean;
  prune?: boolean;
  variables?: object;
}

const APPLY = `mutation ($document: String!, $variables: JSONObject, $dryRun: Boolean, $prune: Boolean) {
  applyConfiguration(document: $document, variables: $variables, dryRun: $dryRun, prune: $prune) {
    errors { code path message }
    plan {
      changes { action kind label fields { name before after isSecret } }
      impact { lockedOutUsers usersWithoutProvider endedSessions revokedConnections }
      warnings
    }
    secrets { kind label objectId secret }
  }
}`;

/** The payload. `file` is a whole file, or one application's entry. */
export function tryApply(caller: DashboardClient, file: string | object, options: Options = {}) {
  return caller.query(APPLY, { document: typeof file === 'string' ? file : fileOf(file), ...options });
}

/** The plan, with the secrets and a line for each change. It must succeed. */
export async function apply(...parameters: Parameters<typeof tryApply>) {
  const { errors, plan, secrets } = await tryApply(...parameters);
  expect(errors).toEqual([]);
  return {
    ...plan,
    secrets,
    lines: plan.changes.map(({ action, kind, label }) => `${action} ${kind} ${label}`),
  };
}

export async function exportOf(caller: DashboardClient, id: string): Promise<string> {
  return (await caller.query(`{ application(id: "${id}") { configuration } }`)).configuration;
}

export async function entryOf(caller: DashboardClient, id: string) {
  return parse(await exportOf(caller, id)).applications[0];
}
