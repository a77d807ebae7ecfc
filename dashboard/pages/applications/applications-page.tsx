import { Group, Text } from '@mantine/core';
import { LayoutGrid, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLastingQuery } from '../../api/lasting-query.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { ApplicationsDocument, type ApplicationsQuery } from '../../generated/graphql.js';
import { useListParams } from '../../lists/list-params.js';
import { Pager } from '../../lists/pager.js';
import { EmptyState } from '../../ui/empty-state.js';
import { ApplicationIdentity, ProviderLogo } from '../../ui/identity.js';
import { CardGrid, LinkCard } from '../../ui/link-card.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { Status } from '../../ui/status.js';
import { sentenceCase } from '../../ui/words.js';
import { NewApplicationForm } from './new-application-form.js';

function ApplicationCard({
  application,
}: {
  application: ApplicationsQuery['applications']['nodes'][number];
}): ReactNode {
  const { id, role, description, providerConfigPage } = application;
  const { nodes, totalCount } = providerConfigPage;
  return (
    <LinkCard to={`/applications/${id}`}>
      <Group wrap="nowrap">
        <ApplicationIdentity application={application} />
        {role && <Status tone="neutral">{sentenceCase(role)}</Status>}
      </Group>
      <Group gap={6} mih={24}>
        {nodes.toReversed().map(({ id, provider }) => (
          <ProviderLogo key={id} provider={provider} size={24} />
        ))}
        {totalCount > nodes.length && (
          <Text size="xs" c="dimmed">
            +{(totalCount - nodes.length).toLocaleString('en')}
          </Text>
        )}
        {totalCount === 0 && <Text c="dimmed">No providers yet</Text>}
      </Group>
      {description && (
        <Text c="dimmed" lineClamp={2}>
          {description}
        </Text>
      )}
    </LinkCard>
  );
}

export function ApplicationsPage(): ReactNode {
  const query = useLastingQuery({ query: ApplicationsDocument, variables: useListParams().page });
  return (
    <Page
      title="Applications"
      description="An application is one product, with its own users, providers and clients. It is like a tenant in Auth0 or a realm in Keycloak."
      actions={
        <DialogButton label="New application" title="New application" leftSection={<Plus />}>
          {() => <NewApplicationForm />}
        </DialogButton>
      }
    >
      <Loaded query={query}>
        {({ applications: { nodes, pageInfo } }) => (
          <>
            {nodes.length === 0 && (
              <EmptyState icon={LayoutGrid} title="Create your first application">
                A short checklist then takes you to its first login.
              </EmptyState>
            )}
            <CardGrid>
              {nodes.map((application) => (
                <ApplicationCard key={application.id} application={application} />
              ))}
            </CardGrid>
            <Pager pageInfo={pageInfo} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
