// Why a client that began a login cannot finish it.
import { Application } from '../../../model/applications/application.js';
import { ClientRow } from '../../../model/applications/client-row.js';
import type { ClientReference } from '../../../model/applications/client.js';
import type { Rows } from '../../../platform/database/prepared/rows.js';
import { pageText } from '../answers/page-text.js';
import { DeadEnd } from '../answers/refusals.js';

export function shutOut(how: 'blockedBy' | 'removedBy', application: string): DeadEnd {
  return new DeadEnd(pageText('appCannotSignIn', [how], { values: { application } }));
}

/** For a client that `readClient` did not give, or whose application is deleted. */
export async function lostClient(rows: Rows, { clientId, applicationId }: ClientReference): Promise<DeadEnd> {
  const [row, application] = await Promise.all([
    rows.settingsById(ClientRow, clientId),
    rows.settingsById(Application, applicationId),
  ]);
  if (!application || application.deletedAt) return new DeadEnd(pageText('unknownApplication', ['notSetUp']));
  return shutOut(row?.blockedAt ? 'blockedBy' : 'removedBy', application.name);
}
