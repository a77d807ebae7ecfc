import { Group, NativeSelect, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { Form } from '../../forms/form.js';
import { ShownOnce } from '../../forms/shown-once.js';
import {
  RotateClientSecretDocument,
  UpdateApplicationDocument,
  type SettingsFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { CopyField } from '../../ui/copy.js';
import { Panel } from '../../ui/page.js';
import { exactTime } from '../../ui/time.js';

const OVERLAPS = [
  { value: '86400', label: 'After a day' },
  { value: '604800', label: 'After a week' },
  { value: '0', label: 'At once' },
];

/** Makes the first secret or the next. One component does both, so the secret outlives the change of type. */
function NewSecretForm({ hasSecret }: { hasSecret: boolean }): ReactNode {
  const { id } = useApplication();
  const [overlap, setOverlap] = useState('86400');
  const [secret, setSecret] = useState<string | null>(null);

  async function create(): Promise<void> {
    const { clientSecret } = await (hasSecret
      ? mutate(RotateClientSecretDocument, { applicationId: id, oldSecretTtl: Number(overlap) })
      : mutate(UpdateApplicationDocument, { id, input: { clientType: 'CONFIDENTIAL' } }));
    setSecret(clientSecret);
  }

  if (secret) return <ShownOnce label="Client secret" value={secret} />;
  return (
    <Form onSubmit={create} submitLabel="Create secret">
      {hasSecret ? (
        <NativeSelect
          label="The old secret stops working"
          data={OVERLAPS}
          value={overlap}
          onChange={({ target }) => setOverlap(target.value)}
        />
      ) : (
        <Text>
          From now on, token requests without the secret are refused. Only an application that runs on a
          server can keep one.
        </Text>
      )}
    </Form>
  );
}

export function ClientPanel({
  settings: { clientType, previousSecretExpiresAt },
}: {
  settings: SettingsFragment;
}): ReactNode {
  const { id, canEdit } = useApplication();
  const hasSecret = clientType === 'CONFIDENTIAL';
  const description = hasSecret
    ? 'This application is confidential: it sends its secret with every token request.'
    : 'This application is public: it has no secret, as suits a browser or a device.';
  return (
    <Panel title="Client" description={description}>
      <CopyField label="Client ID" value={id} />
      {hasSecret && previousSecretExpiresAt && (
        <Text c="dimmed">The previous secret’s last moment: {exactTime(previousSecretExpiresAt)}.</Text>
      )}
      {canEdit && (
        <Group justify="end" gap="xs">
          {hasSecret && (
            <ConfirmButton
              label="Make public"
              title="Make this application public?"
              onConfirm={() => mutate(UpdateApplicationDocument, { id, input: { clientType: 'PUBLIC' } })}
              done="The application is now public."
            >
              Its secret is deleted, and codes and refresh tokens then work without one.
            </ConfirmButton>
          )}
          <DialogButton
            label={hasSecret ? 'Rotate secret' : 'Make confidential'}
            title="New client secret"
            variant="default"
          >
            {() => <NewSecretForm hasSecret={hasSecret} />}
          </DialogButton>
        </Group>
      )}
    </Panel>
  );
}
