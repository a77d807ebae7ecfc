import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { EditForm, type EditFormProps } from '../../forms/edit-form.js';
import type { FormState } from '../../forms/use-form.js';
import { UpdateApplicationDocument, type UpdateApplicationInput } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Panel } from '../../ui/page.js';

interface SettingsFormProps<Values> extends Pick<EditFormProps, 'findWarning' | 'children'> {
  title: string;
  description?: string;
  form: FormState<Values>;
  /** Only its edited fields are sent. A function may throw a `Rejection`. */
  input: UpdateApplicationInput | (() => UpdateApplicationInput);
  /** Beside the form and not in it, so that it also works for a viewer. */
  aside?: ReactNode;
}

/** A group of settings that is saved by itself. */
export function SettingsForm<Values>({
  title,
  description,
  form,
  input,
  aside,
  ...rest
}: SettingsFormProps<Values>): ReactNode {
  const { id } = useApplication();
  const save = (): Promise<unknown> =>
    mutate(UpdateApplicationDocument, {
      id,
      input: form.onlyEdited(typeof input === 'function' ? input() : input),
    });
  return (
    <Panel title={title} description={description}>
      <SimpleGrid cols={{ base: 1, md: aside ? 2 : 1 }} spacing="xl">
        <EditForm form={form} onSave={save} done={`${title} saved.`} {...rest} />
        {aside}
      </SimpleGrid>
    </Panel>
  );
}
