import { Group, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { Form } from '../../forms/form.js';
import {
  OldSecretSelect,
  PreviousSecretNote,
  SecondRotationWarning,
  USUAL_OLD_SECRET_TTL,
} from '../../forms/secret-rotation.js';
import { ShownOnce } from '../../forms/shown-once.js';
import {
  RotateClientSecretDocument,
  UpdateClientDocument,
  type ClientSummaryFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { CopyField } from '../../ui/copy.js';
import { Facts } from '../../ui/facts.js';
import { Panel } from '../../ui/page.js';
import { isOrWasMachine, LAST_TOKEN, LastToken } from '../clients/last-token.js';

/** Makes the first secret or the next. One component does both, so the secret outlives the change of type. */
function NewSecretForm({ client }: { client: ClientSummaryFragment }): ReactNode {
  const { id, type, requirePkce, previousSecretExpiresAt } = client;
  const applicationId = useApplication().id;
  const hasSecret = type === 'CONFIDENTIAL';
  const [oldSecretTtl, setOldSecretTtl] = useState(USUAL_OLD_SECRET_TTL);
  const [secret, setSecret] = useState<string | null>(null);

  async function create(): Promise<void> {
    const { clientSecret } = await (hasSecret
      ? mutate(RotateClientSecretDocument, { applicationId, clientId: id, oldSecretTtl })
      : // PKCE that was on because the client was public stays on.
        mutate(UpdateClientDocument, { id, input: { type: 'CONFIDENTIAL', requirePkce } }));
    setSecret(clientSecret);
  }

  if (secret) return <ShownOnce label="Client secret" value={secret} />;
  return (
    <Form onSubmit={create} submitLabel="Create secret">
      <SecondRotationWarning expiresAt={previousSecretExpiresAt} />
      {hasSecret ? (
        <OldSecretSelect value={oldSecretTtl} onChange={setOldSecretTtl} />
      ) : (
        <Text>
          From now on, token requests without the secret are refused. Only a client that runs on a server can
          keep a secret.
        </Text>
      )}
    </Form>
  );
}

export function CredentialsPanel({ client }: { client: ClientSummaryFragment }): ReactNode {
  const { id, type, previousSecretExpiresAt } = client;
  const { canEdit } = useApplication();
  const hasSecret = type === 'CONFIDENTIAL';
  const description = hasSecret
    ? 'This client is confidential: it sends its secret or a signed assertion with every token request.'
    : 'This client is public: it has no secret, because a browser or a mobile app cannot keep one.';
  return (
    <Panel title="Credentials" description={description}>
      <CopyField label="Client ID" value={id} />
      {isOrWasMachine(client) && (
        <Facts columns={1} facts={{ [LAST_TOKEN]: <LastToken client={client} /> }} />
      )}
      <PreviousSecretNote expiresAt={previousSecretExpiresAt} />
      {canEdit && (
        <Group justify="end" gap="xs">
          {hasSecret && (
            <ConfirmButton
              label="Make public"
              title="Make this client public?"
              onConfirm={() => mutate(UpdateClientDocument, { id, input: { type: 'PUBLIC' } })}
              done="The client is now public."
            >
              The client secret is deleted. Authorization codes and refresh tokens then work without a secret.
            </ConfirmButton>
          )}
          <DialogButton
            label={hasSecret ? 'Rotate secret' : 'Make confidential'}
            title="New client secret"
            variant="default"
          >
            {() => <NewSecretForm client={client} />}
          </DialogButton>
        </Group>
      )}
    </Panel>
  );
}
