import { Group, SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { EditForm } from '../../forms/edit-form.js';
import { domainsOf, linesOf } from '../../forms/lists.js';
import { useForm } from '../../forms/use-form.js';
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
import { configNameOf } from '../../ui/provider-name.js';
import { OnOrOff } from '../../ui/status.js';
import { countOf } from '../../ui/words.js';
import { DomainBadges } from '../providers/domain-badges.js';
import { findUpdateWarning } from './impact.js';
import { ProviderActions } from './provider-actions.js';
import { ProviderFields } from './provider-fields.js';
import { inputOf, valuesOf } from './provider-values.js';
import { RemovedGroupsWarning } from './removed-groups-warning.js';
import { SetupGuide } from './setup-guide.js';
import { TestPanel } from './test-panel.js';

function Provider({ config, allowlist }: { config: ProviderConfigFragment; allowlist: string[] }): ReactNode {
  const { id, provider } = config;
  const { path, canEdit } = useApplication();
  const form = useForm(valuesOf(provider, config), { groups: linesOf, emailDomains: domainsOf });
  const input = inputOf(provider, form.edited);
  return (
    <Page
      title={configNameOf(config)}
      description={
        <>
          <Group gap="xs" mb={2}>
            <OnOrOff isOn={config.isEnabled} />
            <DomainBadges config={config} /> {config.slug} · {countOf(config.connectionCount, 'connection')}
          </Group>
          Users can sign in with this provider. Auth0 calls it a connection, and Keycloak an identity
          provider.
        </>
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
          <EditForm
            form={form}
            onSave={() => mutate(UpdateProviderDocument, { id, input })}
            findWarning={() => findUpdateWarning(id, input)}
            done="Provider saved."
          >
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
          </EditForm>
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
