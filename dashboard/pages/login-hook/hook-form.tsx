import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { EditForm } from '../../forms/edit-form.js';
import { useForm } from '../../forms/use-form.js';
import { SetLoginHookDocument, type LoginHookFragment } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { HookFields } from './hook-fields.js';
import { inputOf, valuesOf } from './hook-values.js';

export function HookForm({ hook }: { hook: LoginHookFragment }): ReactNode {
  const applicationId = useApplication().id;
  const form = useForm(valuesOf(hook));
  const input = form.onlyEdited(inputOf(form.values));
  return (
    <EditForm
      form={form}
      onSave={() => mutate(SetLoginHookDocument, { applicationId, input })}
      done="Login hook saved."
    >
      <HookFields form={form} />
    </EditForm>
  );
}
