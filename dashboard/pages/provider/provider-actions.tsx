import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { ActionButton } from '../../forms/action-button.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import {
  DeleteProviderDocument,
  UpdateProviderDocument,
  type ProviderConfigFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { countOf } from '../../ui/words.js';

export function ProviderActions({ config }: { config: ProviderConfigFragment }): ReactNode {
  const { id, isEnabled, connectionCount } = config;
  const name = config.displayName ?? config.provider.name;
  const { path } = useApplication();
  const navigate = useNavigate();
  const toggle = (): Promise<unknown> =>
    mutate(UpdateProviderDocument, { id, input: { isEnabled: !isEnabled } });

  async function remove(): Promise<void> {
    await mutate(DeleteProviderDocument, { id });
    await navigate(`${path}/providers`, { replace: true });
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
          Nobody can sign in with it until it is switched on again. Its connections stay.
        </ConfirmButton>
      ) : (
        <ActionButton action={toggle} done="Provider switched on.">
          Switch on
        </ActionButton>
      )}
      <ConfirmButton label="Delete" title={`Delete ${name}?`} onConfirm={remove} done="Provider deleted.">
        Logins with it stop at once, and this ends <b>{countOf(connectionCount, 'connection')}</b>. The users
        stay, and are found again if you add the provider again.
      </ConfirmButton>
    </>
  );
}
