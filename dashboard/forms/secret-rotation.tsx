// What the rotation of a client's, a resource's, a webhook's and a login hook's secret have in common.
import { Alert, NativeSelect, Text } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { exactTime, useNow } from '../ui/time.js';
import { Form } from './form.js';
import { ShownOnce } from './shown-once.js';

export const USUAL_OLD_SECRET_TTL = 86_400;

const OVERLAPS = [
  { value: String(USUAL_OLD_SECRET_TTL), label: 'After a day' },
  { value: '604800', label: 'After a week' },
  { value: '0', label: 'Immediately' },
];

interface OldSecretSelectProps {
  /** A rotation's `oldSecretTtl`, in seconds. */
  value: number;
  onChange: (value: number) => void;
}

export function OldSecretSelect({ value, onChange }: OldSecretSelectProps): ReactNode {
  return (
    <NativeSelect
      label="The current secret stops working"
      data={OVERLAPS}
      value={value}
      onChange={({ target }) => onChange(Number(target.value))}
    />
  );
}

interface PreviousSecretProps {
  expiresAt: string | null;
}

function useWorksUntil(expiresAt: string | null): string | undefined {
  const now = useNow();
  return expiresAt && Date.parse(expiresAt) > now ? exactTime(expiresAt) : undefined;
}

export function PreviousSecretNote({ expiresAt }: PreviousSecretProps): ReactNode {
  const until = useWorksUntil(expiresAt);
  return until && <Text c="dimmed">The previous secret works until {until}.</Text>;
}

export function SecondRotationWarning({ expiresAt }: PreviousSecretProps): ReactNode {
  const until = useWorksUntil(expiresAt);
  if (!until) return null;
  return (
    <Alert color="red" icon={<TriangleAlert />} title="The previous secret will stop working immediately">
      It would otherwise work until {until}. Only two secrets work at a time, so make sure that nothing still
      uses it.
    </Alert>
  );
}

interface SigningSecretRotationProps extends PreviousSecretProps {
  /** What the secret signs. */
  signs: 'deliveries' | 'requests';
  rotate: () => Promise<{ secret: string | null }>;
}

export function SigningSecretRotation({ expiresAt, signs, rotate }: SigningSecretRotationProps): ReactNode {
  const [secret, setSecret] = useState<string | null>(null);
  if (secret) return <ShownOnce label="Signing secret" value={secret} />;
  return (
    <Form onSubmit={async () => setSecret((await rotate()).secret)} submitLabel="Rotate secret">
      <SecondRotationWarning expiresAt={expiresAt} />
      <Text>For a day, {signs} are signed with both the current secret and the new one.</Text>
    </Form>
  );
}
