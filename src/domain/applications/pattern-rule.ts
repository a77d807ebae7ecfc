// Patterns and `production` exclude each other. Both checks need the application's lock.
import type { EntityManager } from '@mikro-orm/postgresql';
import type { Application } from '../../model/applications/application.js';
import { ClientRow } from '../../model/applications/client-row.js';
import { Client } from '../../model/applications/client.js';
import { invalid } from '../../platform/errors/problem.js';
import { isPattern } from './preview-patterns.js';

const LISTS = ['redirectUris', 'postLogoutRedirectUris'] as const;

type Lists = Partial<Pick<ClientRow, (typeof LISTS)[number]>>;

function patternsIn(lists: Lists): { field: string; uri: string }[] {
  return LISTS.flatMap((field) => (lists[field] ?? []).filter(isPattern).map((uri) => ({ field, uri })));
}

export function refusePatternsInProduction({ environment }: Application, given: Lists): void {
  const mistakes = patternsIn(given).map(({ field, uri }) => ({
    field,
    message: `${JSON.stringify(uri)} must not have a wildcard in production.`,
  }));
  if (environment === 'production' && mistakes.length > 0) throw invalid(...mistakes);
}

export async function refuseProductionWithPatterns(
  em: EntityManager,
  application: Application,
): Promise<void> {
  if (application.environment !== 'production') return;
  const rows = await em.find(ClientRow, {
    applicationId: application.id,
    outsideId: null,
    deletedAt: null,
  });
  const mistakes = rows.flatMap((row) =>
    patternsIn(row).map(({ uri }) => ({
      field: 'environment',
      message: `Wildcards are not allowed in production. First remove ${JSON.stringify(uri)} from the client ${new Client(application, row).name}.`,
    })),
  );
  if (mistakes.length > 0) throw invalid(...mistakes);
}
