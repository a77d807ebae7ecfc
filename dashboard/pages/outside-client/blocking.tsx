import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ActionButton } from '../../forms/action-button.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import {
  BlockOutsideClientDocument,
  UnblockOutsideClientDocument,
  type OutsideClientSummaryFragment,
} from '../../generated/graphql.js';
import { Status } from '../../ui/status.js';

interface BlockProps {
  client: OutsideClientSummaryFragment;
}

export function BlockStatus({ client }: BlockProps): ReactNode {
  // Not in green, which would seem to vouch for it.
  return client.blockedAt ? <Status tone="bad">Blocked</Status> : <Status tone="neutral">Not blocked</Status>;
}

export function BlockButton({ client: { id, blockedAt }, size }: BlockProps & { size?: 'xs' }): ReactNode {
  if (blockedAt) {
    return (
      <ActionButton size={size} action={() => mutate(UnblockOutsideClientDocument, { id })}>
        Unblock
      </ActionButton>
    );
  }
  return (
    <ConfirmButton
      label="Block"
      size={size}
      title="Block this third-party client?"
      onConfirm={() => mutate(BlockOutsideClientDocument, { id })}
      done="Client blocked."
    >
      All its sessions end, and nobody can sign in to this application with its client ID. The same app can
      come back under a new ID, for as long as a resource allows third-party clients.
    </ConfirmButton>
  );
}
