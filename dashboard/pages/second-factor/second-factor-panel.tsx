import { Group, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { notify } from '../../forms/notify.js';
import { DisableTotpDocument, RenewRecoveryCodesDocument, type ProofInput } from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';
import { Panel } from '../../ui/page.js';
import { OnOrOff } from '../../ui/status.js';
import { countOf } from '../../ui/words.js';
import { ProofForm } from './proof-form.js';
import { RecoveryCodes } from './recovery-codes.js';
import { SetupSteps } from './setup-steps.js';

function RenewForm({ onDone }: { onDone: () => void }): ReactNode {
  const [codes, setCodes] = useState<string[] | null>(null);
  async function renew(input: ProofInput): Promise<void> {
    setCodes((await mutate(RenewRecoveryCodesDocument, { input })).recoveryCodes);
  }
  if (codes) return <RecoveryCodes codes={codes} onDone={onDone} />;
  return (
    <ProofForm onSubmit={renew} submitLabel="Generate new codes">
      Your current recovery codes will stop working.
    </ProofForm>
  );
}

function DisableForm({ onDone }: { onDone: () => void }): ReactNode {
  async function disable(input: ProofInput): Promise<void> {
    await mutate(DisableTotpDocument, { input });
    onDone();
    notify('Two-factor authentication turned off.');
  }
  return (
    <ProofForm onSubmit={disable} submitLabel="Turn off" submitProps={{ color: 'red' }}>
      Your password alone will sign you in.
    </ProofForm>
  );
}

export function SecondFactorPanel(): ReactNode {
  const { viewer, server } = useSession();
  const isOn = viewer?.hasTotp ?? false;
  return (
    <Panel
      title="Two-factor authentication"
      description="When it is on, signing in also requires a code from an authenticator app."
      actions={<OnOrOff isOn={isOn} />}
    >
      {isOn && (
        <Text>
          You have {countOf(viewer?.recoveryCodesLeft ?? 0, 'recovery code')} left.
          {server.requiresTotp && ' This installation requires two-factor authentication for every admin.'}
        </Text>
      )}
      <Group justify="end" gap="xs">
        {/* One button for both, so that its dialog stays open, with the recovery codes, as the factor turns on. */}
        <DialogButton
          label={isOn ? 'Replace authenticator app' : 'Set up'}
          title="Set up an authenticator app"
          variant={isOn ? 'default' : 'filled'}
        >
          {(close) => <SetupSteps onDone={close} />}
        </DialogButton>
        {isOn && (
          <DialogButton label="New recovery codes" title="New recovery codes" variant="default">
            {(close) => <RenewForm onDone={close} />}
          </DialogButton>
        )}
        {isOn && !server.requiresTotp && (
          <DialogButton
            label="Turn off"
            title="Turn off two-factor authentication?"
            variant="default"
            c="var(--mantine-color-error)"
          >
            {(close) => <DisableForm onDone={close} />}
          </DialogButton>
        )}
      </Group>
    </Panel>
  );
}
