import { Center, Text } from '@mantine/core';
import { QRCodeSVG } from 'qrcode.react';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { isRejection } from '../../api/rejection.js';
import { Form } from '../../forms/form.js';
import { notifyFailure } from '../../forms/notify.js';
import { useForm } from '../../forms/use-form.js';
import {
  ConfirmTotpSetupDocument,
  StartTotpSetupDocument,
  type ProofInput,
} from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';
import { CopyField } from '../../ui/copy.js';
import { CodeInput } from './code-input.js';
import { ProofForm } from './proof-form.js';
import { RecoveryCodes } from './recovery-codes.js';

interface Key {
  secret: string;
  uri: string;
}

function ScanForm({ secret, uri, onCode }: Key & { onCode: (code: string) => Promise<void> }): ReactNode {
  const form = useForm({ code: '' });
  return (
    <Form form={form} isCredentials onSubmit={() => onCode(form.values.code)} submitLabel="Turn on">
      <Text>Scan this with your authenticator app, or type the key into it.</Text>
      <Center>
        {/* Black on white with a margin in both themes, as scanners expect. */}
        <QRCodeSVG value={uri} size={212} marginSize={4} title="QR code of the key" />
      </Center>
      <CopyField label="Key" value={secret.replace(/.{4}(?!$)/g, '$& ')} />
      <CodeInput
        description="The 6 digits that the app now shows."
        inputMode="numeric"
        autoFocus
        {...form.getInputProps('code')}
      />
    </Form>
  );
}

/** The password, then the QR code, then the recovery codes. */
export function SetupSteps({ onDone }: { onDone: () => void }): ReactNode {
  const { viewer } = useSession();
  const [key, setKey] = useState<Key>();
  const [codes, setCodes] = useState<string[] | null>(null);

  async function start(input: ProofInput): Promise<void> {
    const { secret, uri } = await mutate(StartTotpSetupDocument, { input });
    if (secret && uri) setKey({ secret, uri });
  }

  async function confirm(code: string): Promise<void> {
    try {
      setCodes((await mutate(ConfirmTotpSetupDocument, { code })).recoveryCodes);
    } catch (error) {
      if (!isRejection(error, 'CONFLICT')) throw error;
      // The set-up has expired, so its key is of no more use.
      notifyFailure(error);
      setKey(undefined);
    }
  }

  if (codes) return <RecoveryCodes codes={codes} onDone={onDone} />;
  if (key) return <ScanForm {...key} onCode={confirm} />;
  return (
    <ProofForm onSubmit={start} submitLabel="Continue">
      {viewer?.hasTotp
        ? 'Your current app and recovery codes work until the new app is set up. You will then be signed out everywhere else.'
        : 'You need an authenticator app, or a password manager that makes one-time codes. Turning on two-factor authentication signs you out everywhere else.'}
    </ProofForm>
  );
}
