import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import {
  EndOutsideClientSessionsDocument,
  type OutsideClientDetailsFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { ClientSessions } from '../client/client-sessions.js';

export function OutsideSessions({
  client: { id, sessions },
}: {
  client: OutsideClientDetailsFragment;
}): ReactNode {
  const { canEdit } = useApplication();
  const endAll = (
    <ConfirmButton
      label="End all sessions"
      size="xs"
      title="End all sessions?"
      onConfirm={() => mutate(EndOutsideClientSessionsDocument, { id })}
      done="All sessions ended."
    >
      Every user of this client must authorize it again when its access token expires. To prevent new logins,
      block the client.
    </ConfirmButton>
  );
  return <ClientSessions sessions={sessions} actions={canEdit && sessions.nodes.length > 0 && endAll} />;
}
