import { SimpleGrid, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { messageOf } from '../../api/rejection.js';
import { Form } from '../../forms/form.js';
import { useLeave } from '../../forms/leaving.js';
import { notify } from '../../forms/notify.js';
import { useForm } from '../../forms/use-form.js';
import {
  CallbackUrlDocument,
  ConfigureProviderDocument,
  NewProviderDocument,
  type ProviderSetupFragment,
} from '../../generated/graphql.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { CopyField } from '../../ui/copy.js';
import { ProviderLogo } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page, Panel } from '../../ui/page.js';
import { NotFound } from '../../ui/problems.js';
import { ProviderFields } from './provider-fields.js';
import { inputOf, valuesOf } from './provider-values.js';
import { SetupGuide } from './setup-guide.js';

function CallbackUrl({ providerId, typedSlug }: { providerId: string; typedSlug: string }): ReactNode {
  const [slug] = useDebouncedValue(typedSlug, 250);
  const { data, error } = useApplicationQuery(CallbackUrlDocument, { providerId, slug });
  if (error) return <Text c="dimmed">There is no callback URL yet. {messageOf(error)}</Text>;
  return data && <CopyField label="Callback URL" value={data.callbackUrl} />;
}

function NewProvider({ provider }: { provider: ProviderSetupFragment }): ReactNode {
  const { id: applicationId, path } = useApplication();
  const leave = useLeave();
  const form = useForm(valuesOf(provider));

  async function add(): Promise<void> {
    const input = { ...inputOf(provider, form.values), providerId: provider.id };
    const { providerConfig } = await mutate(ConfigureProviderDocument, { applicationId, input });
    notify(`${provider.name} added.`);
    if (providerConfig) await leave(`${path}/providers/${providerConfig.id}`, { replace: true });
  }

  return (
    <Page
      title={`Add ${provider.name}`}
      description={provider.description}
      picture={<ProviderLogo provider={provider} size={44} />}
      parent={{ to: `${path}/providers/new`, label: 'Marketplace' }}
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }} style={{ alignItems: 'start' }}>
        <SetupGuide provider={provider}>
          <CallbackUrl providerId={provider.id} typedSlug={form.values.slug} />
        </SetupGuide>
        <Panel title="Configuration">
          <Form form={form} onSubmit={add} submitLabel="Add provider">
            <ProviderFields form={form} provider={provider} isNew />
          </Form>
        </Panel>
      </SimpleGrid>
    </Page>
  );
}

export function NewProviderPage(): ReactNode {
  const { providerId = '' } = useParams();
  const query = useApplicationQuery(NewProviderDocument, { search: providerId });
  return (
    <Loaded query={query}>
      {({ marketplace }) => {
        const provider = marketplace.find(({ id }) => id === providerId);
        return provider ? (
          <NewProvider key={provider.id} provider={provider} />
        ) : (
          <NotFound what="provider" />
        );
      }}
    </Loaded>
  );
}
