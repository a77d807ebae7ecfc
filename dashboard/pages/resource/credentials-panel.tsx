import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { Form } from '../../forms/form.js';
import {
  OldSecretSelect,
  PreviousSecretNote,
  SecondRotationWarning,
  USUAL_OLD_SECRET_TTL,
} from '../../forms/secret-rotation.js';
import { RotateResourceSecretDocument, type ResourceSummaryFragment } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { CopyField } from '../../ui/copy.js';
import { Panel } from '../../ui/page.js';
import { ResourceSecret } from '../resources/resource-secret.js';

function NewSecretForm({
  resource: { id, previousSecretExpiresAt },
}: {
  resource: ResourceSummaryFragment;
}): ReactNode {
  const [oldSecretTtl, setOldSecretTtl] = useState(USUAL_OLD_SECRET_TTL);
  const [secret, setSecret] = useState<string | null>(null);

  async function rotate(): Promise<void> {
    setSecret((await mutate(RotateResourceSecretDocument, { id, oldSecretTtl })).secret);
  }

  if (secret) return <ResourceSecret id={id} secret={secret} />;
  return (
    <Form onSubmit={rotate} submitLabel="Create secret">
      <SecondRotationWarning expiresAt={previousSecretExpiresAt} />
      <OldSecretSelect value={oldSecretTtl} onChange={setOldSecretTtl} />
    </Form>
  );
}

export function CredentialsPanel({ resource }: { resource: ResourceSummaryFragment }): ReactNode {
  const { id, previousSecretExpiresAt } = resource;
  const { canEdit } = useApplication();
  return (
    <Panel
      title="Credentials"
      description="Your API uses this ID and secret to introspect access tokens, and to get users’ tokens for their providers."
    >
      <CopyField label="Resource ID" value={id} />
      <PreviousSecretNote expiresAt={previousSecretExpiresAt} />
      {canEdit && (
        <DialogButton label="Rotate secret" title="New resource secret" variant="default" ml="auto">
          {() => <NewSecretForm resource={resource} />}
        </DialogButton>
      )}
    </Panel>
  );
}
