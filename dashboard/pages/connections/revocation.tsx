import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { usePolling } from '../../api/polling.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import {
  RevokeConnectionDocument,
  type ConnectionEntryFragment,
  type ConnectionStatus,
  type RevocationStatus,
} from '../../generated/graphql.js';
import { providerNameOf } from '../../ui/provider-name.js';
import { Status, type Tone } from '../../ui/status.js';
import { sentenceCase } from '../../ui/words.js';

const TONE: Record<ConnectionStatus, Tone> = { ACTIVE: 'good', FAILED: 'bad', REVOKED: 'neutral' };

const OUTCOMES: Record<RevocationStatus, string> = {
  PENDING: 'Revoking at the provider…',
  CONFIRMED: 'Also revoked at the provider',
  FAILED: 'Revoking at the provider failed',
  UNSUPPORTED: 'The provider does not support revocation',
};

/** The provider is told in the background, and its answer is no event. */
export function useRevocationOutcomes(connections: ConnectionEntryFragment[] = []): void {
  usePolling(connections.some(({ revocationStatus }) => revocationStatus === 'PENDING'));
}

export function ConnectionState({
  connection: { status, revocationStatus, awaitsLogin },
}: {
  connection: ConnectionEntryFragment;
}): ReactNode {
  return (
    <>
      <Status tone={TONE[status]}>{sentenceCase(status)}</Status>
      {awaitsLogin && status === 'ACTIVE' && (
        <Text size="xs" c="dimmed">
          No login since the import
        </Text>
      )}
      {revocationStatus && (
        <Text size="xs" c="dimmed">
          {OUTCOMES[revocationStatus]}
        </Text>
      )}
    </>
  );
}

export function RevokeButton({ connection }: { connection: ConnectionEntryFragment }): ReactNode {
  const { id, status } = connection;
  const name = providerNameOf(connection);
  if (status === 'REVOKED') return null;
  return (
    <ConfirmButton
      label="Revoke"
      size="xs"
      c="inherit"
      title={`Revoke this ${name} connection?`}
      onConfirm={() => mutate(RevokeConnectionDocument, { id })}
      done="Connection revoked."
    >
      Its sessions end and its stored tokens are deleted. Postern also asks {name} to revoke them, if it
      supports that. The user can connect again by signing in.
    </ConfirmButton>
  );
}
