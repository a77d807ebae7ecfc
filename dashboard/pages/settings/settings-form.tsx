import type { ComponentProps, ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { notify } from '../../forms/notify.js';
import { UpdateApplicationDocument, type UpdateApplicationInput } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Panel } from '../../ui/page.js';

interface SettingsFormProps extends Pick<ComponentProps<typeof Form>, 'form' | 'children'> {
  title: string;
  description?: string;
  input: UpdateApplicationInput;
}

/** A group of settings that is saved by itself. */
export function SettingsForm({ title, description, form, input, children }: SettingsFormProps): ReactNode {
  const { id, canEdit } = useApplication();

  async function save(): Promise<void> {
    await mutate(UpdateApplicationDocument, { id, input });
    notify(`${title} saved.`);
  }

  return (
    <Panel title={title} description={description}>
      <Form form={form} onSubmit={save} submitLabel="Save" readOnly={!canEdit}>
        {children}
      </Form>
    </Panel>
  );
}
