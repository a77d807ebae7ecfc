import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ActionButton } from '../../forms/action-button.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { useLeave } from '../../forms/leaving.js';
import {
  DeleteProviderDocument,
  UpdateProviderDocument,
  type ProviderConfigFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { configNameOf } from '../../ui/provider-name.js';
import { ImpactOfDeletion } from './impact.js';

export function ProviderActions({ config }: { config: ProviderConfigFragment }): ReactNode {
  const { id, isEnabled } = config;
  const name = configNameOf(config);
  const { path } = useApplication();
  const leave = useLeave();
  const toggle = (): Promise<unknown> =>
    mutate(UpdateProviderDocument, { id, input: { isEnabled: !isEnabled } });

  async function remove(): Promise<void> {
    await mutate(DeleteProviderDocument, { id });
    await leave(`${path}/providers`, { replace: true });
  }

  return (
    <>
      {isEnabled ? (
        <ConfirmButton
          label="Switch off"
          title={`Switch off ${name}?`}
          c="inherit"
          onConfirm={toggle}
          done="Provider switched off."
        >
          Nobody can sign in with it until it is switched on again. Existing connections and sessions are
          kept.
          {config.isRequiredForDomains &&
            ' It is still required for its domains, so users with those emails cannot sign in at all.'}
        </ConfirmButton>
      ) : (
        <ActionButton action={toggle} done="Provider switched on.">
          Switch on
        </ActionButton>
      )}
      <ConfirmButton
        label="Delete"
        title={`Delete ${name}?`}
        onConfirm={remove}
        done="Provider deleted."
        details={<ImpactOfDeletion id={id} />}
      >
        Nobody can sign in with it any more. The users are not deleted, and they are recognized if you add the
        provider again.
        {config.isRequiredForDomains &&
          ' Users with an email in its domains can then sign in with other providers.'}
      </ConfirmButton>
    </>
  );
}
