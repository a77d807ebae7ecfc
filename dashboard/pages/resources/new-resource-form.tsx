import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { useForm } from '../../forms/use-form.js';
import { CreateResourceDocument } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { ResourceFields } from './resource-fields.js';
import { ResourceSecret } from './resource-secret.js';
import { inputOf, valuesOf } from './resource-values.js';

export function NewResourceForm(): ReactNode {
  const applicationId = useApplication().id;
  const form = useForm(valuesOf());
  const [created, setCreated] = useState<{ id: string; secret: string }>();

  async function create(): Promise<void> {
    const input = inputOf(form.values);
    const { resource, secret } = await mutate(CreateResourceDocument, { applicationId, input });
    if (resource && secret) setCreated({ id: resource.id, secret });
  }

  if (created) return <ResourceSecret {...created} />;
  return (
    <Form form={form} onSubmit={create} submitLabel="Create resource">
      <ResourceFields form={form} />
    </Form>
  );
}
