import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ActionButton } from '../../forms/action-button.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { EditForm } from '../../forms/edit-form.js';
import { useLeave } from '../../forms/leaving.js';
import { SigningSecretRotation } from '../../forms/secret-rotation.js';
import { useForm } from '../../forms/use-form.js';
import {
  DeleteWebhookDocument,
  RotateWebhookSecretDocument,
  UpdateWebhookDocument,
  type UpdateWebhookInput,
  type WebhookSummaryFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { valuesOf, WebhookFields } from '../webhooks/webhook-fields.js';

function WebhookForm({ webhook }: { webhook: WebhookSummaryFragment }): ReactNode {
  const form = useForm(valuesOf(webhook));
  const save = (): Promise<unknown> => mutate(UpdateWebhookDocument, { id: webhook.id, input: form.edited });
  return (
    <EditForm form={form} onSave={save} done="Webhook saved.">
      <WebhookFields form={form} />
    </EditForm>
  );
}

export function WebhookActions({ webhook }: { webhook: WebhookSummaryFragment }): ReactNode {
  const { id } = webhook;
  const { path } = useApplication();
  const leave = useLeave();
  const update = (input: UpdateWebhookInput): Promise<unknown> =>
    mutate(UpdateWebhookDocument, { id, input });

  async function remove(): Promise<void> {
    await mutate(DeleteWebhookDocument, { id });
    await leave(`${path}/webhooks`, { replace: true });
  }

  return (
    <>
      <DialogButton label="Edit" title="Edit webhook" variant="default">
        {() => <WebhookForm webhook={webhook} />}
      </DialogButton>
      <DialogButton label="Rotate secret" title="Rotate the signing secret" variant="default">
        {() => (
          <SigningSecretRotation
            expiresAt={webhook.previousSecretExpiresAt}
            signs="deliveries"
            rotate={() => mutate(RotateWebhookSecretDocument, { id })}
          />
        )}
      </DialogButton>
      {webhook.isEnabled ? (
        <ConfirmButton
          label="Switch off"
          title="Switch off this webhook?"
          c="inherit"
          onConfirm={() => update({ isEnabled: false })}
          done="Webhook switched off."
        >
          Events that happen while it is off are not sent later.
        </ConfirmButton>
      ) : (
        <ActionButton action={() => update({ isEnabled: true })} done="Webhook switched on.">
          Switch on
        </ActionButton>
      )}
      <ConfirmButton label="Delete" title="Delete this webhook?" onConfirm={remove} done="Webhook deleted.">
        Nothing more is sent to {webhook.url}, and its delivery log is deleted.
      </ConfirmButton>
    </>
  );
}
