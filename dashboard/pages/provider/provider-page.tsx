import { Group, SimpleGrid, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { linesOf } from '../../forms/lists.js';
import { notify } from '../../forms/notify.js';
import {
  ProviderDetailsDocument,
  UpdateProviderDocument,
  type ProviderConfigFragment,
} from '../../generated/graphql.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { CopyField } from '../../ui/copy.js';
import { ProviderLogo } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page, Panel } from '../../ui/page.js';
import { NotFound } from '../../ui/problems.js';
import { OnOrOff } from '../../ui/status.js';
import { countOf } from '../../ui/words.js';
import { ProviderActions } from './provider-actions.js';
import { ProviderFields } from './provider-fields.js';
import { inputOf, pathOf, valuesOf } from './provider-values.js';
import { RemovedGroupsWarning } from './removed-groups-warning.js';
import { SetupGuide } from './setup-guide.js';
import { TestPanel } from './test-panel.js';

function Provider({ config, allowlist }: { config: ProviderConfigFragment; allowlist: string[] }): ReactNode {
  const { id, provider } = config;
  const { path, canEdit } = useApplication();
  const form = useForm({ initialValues: valuesOf(provider, config) });

  async function save(): Promise<void> {
    const input = inputOf(provider, form.values);
    const { providerConfig: saved } = await mutate(UpdateProviderDocument, { id, input });
    // The API tidies the names, and one that is typed differently would look removed.
    if (saved) form.setFieldValue('groups', saved.groups.join('\n'));
    for (const field of provider.configFields) if (field.secret) form.setFieldValue(pathOf(field), '');
    notify('Provider saved.');
  }

  return (
    <Page
      title={config.displayName ?? provider.name}
      description={
        <Group gap="xs">
          <OnOrOff isOn={config.isEnabled} /> {config.slug} · {countOf(config.connectionCount, 'connection')}
        </Group>
      }
      picture={<ProviderLogo provider={provider} size={44} />}
      parent={{ to: `${path}/providers`, label: 'Providers' }}
      actions={canEdit && <ProviderActions config={config} />}
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }} style={{ alignItems: 'start' }}>
        <Stack>
          <TestPanel config={config} />
          <SetupGuide provider={provider}>
            <CopyField label="Callback URL" value={config.callbackUrl} />
          </SetupGuide>
        </Stack>
        <Panel title="Configuration">
          <Form form={form} onSubmit={save} submitLabel="Save" readOnly={!canEdit}>
            <ProviderFields
              form={form}
              provider={provider}
              isNew={false}
              groupsWarning={
                <RemovedGroupsWarning
                  config={config}
                  kept={linesOf(form.values.groups)}
                  allowlist={allowlist}
                />
              }
            />
          </Form>
        </Panel>
      </SimpleGrid>
    </Page>
  );
}

export function ProviderPage(): ReactNode {
  const { configId = '' } = useParams();
  const query = useApplicationQuery(ProviderDetailsDocument, { id: configId });
  return (
    <Loaded query={query}>
      {({ providerConfig: config, allowlist }) =>
        config ? (
          <Provider key={config.id} config={config} allowlist={allowlist} />
        ) : (
          <NotFound what="provider" />
        )
      }
    </Loaded>
  );
}
