import { Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { ask } from '../../api/ask.js';
import { mutate } from '../../api/mutate.js';
import { Rejection } from '../../api/rejection.js';
import { Form } from '../../forms/form.js';
import { ShownOnce } from '../../forms/shown-once.js';
import { useForm } from '../../forms/use-form.js';
import { LoginHookDetailsDocument, SetLoginHookDocument } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { HookFields } from './hook-fields.js';
import { inputOf, valuesOf } from './hook-values.js';

const ALREADY_SET_UP = 'Someone else has just set up a login hook. Close this dialog to see it.';

export function NewHookForm(): ReactNode {
  const applicationId = useApplication().id;
  const form = useForm(valuesOf());
  const [secret, setSecret] = useState<string | null>(null);

  async function create(): Promise<void> {
    // The same mutation changes a hook, so it would overwrite theirs.
    const { application } = await ask(LoginHookDetailsDocument, { applicationId });
    if (application?.loginHook) throw new Rejection([{ message: ALREADY_SET_UP }]);
    setSecret((await mutate(SetLoginHookDocument, { applicationId, input: inputOf(form.values) })).secret);
  }

  if (secret) return <ShownOnce label="Signing secret" value={secret} />;
  return (
    <Form form={form} onSubmit={create} submitLabel="Set up hook">
      <Text>
        Postern starts calling the hook at once. To keep logins working until your endpoint has the signing
        secret, allow logins when the hook fails.
      </Text>
      <HookFields form={form} />
    </Form>
  );
}
