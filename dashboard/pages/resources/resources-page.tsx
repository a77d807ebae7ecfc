import { Text, ThemeIcon } from '@mantine/core';
import { Box, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { DialogButton } from '../../forms/dialog-button.js';
import { ResourcesDocument, type ResourceSummaryFragment } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useListParams } from '../../lists/list-params.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Identity } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { Status } from '../../ui/status.js';
import { NewResourceForm } from './new-resource-form.js';
import { OutsideClients } from './outside-clients.js';

function Names({ names }: { names: string[] }): ReactNode {
  return (
    <Text c="dimmed" lineClamp={2}>
      {names.join(', ') || 'None'}
    </Text>
  );
}

function Resources({ resources }: { resources: ResourceSummaryFragment[] }): ReactNode {
  const { path } = useApplication();
  return (
    <DataTable
      rows={resources}
      columns={[
        {
          title: 'Resource',
          cell: ({ id, name, url }) => (
            <Identity
              picture={
                <ThemeIcon variant="default" size={32}>
                  <Box />
                </ThemeIcon>
              }
              name={name}
              detail={url}
              to={`${path}/resources/${id}`}
            />
          ),
        },
        {
          title: 'Allowed clients',
          cell: ({ allowOutsideClients }) =>
            allowOutsideClients ? (
              <Status tone="unsure">First-party and third-party</Status>
            ) : (
              <Status tone="neutral">First-party only</Status>
            ),
        },
        {
          title: 'Scopes',
          secondary: true,
          cell: ({ scopes }) => <Names names={scopes.map(({ name }) => name)} />,
        },
        { title: 'Provider tokens', secondary: true, cell: ({ providers }) => <Names names={providers} /> },
      ]}
      empty={
        <EmptyState icon={Box} title="No resources yet">
          Add a resource to let AI agents sign in to your MCP server, or to issue tokens that work at only one
          API.
        </EmptyState>
      }
    />
  );
}

export function ResourcesPage(): ReactNode {
  const { canEdit } = useApplication();
  const query = useApplicationQuery(ResourcesDocument, useListParams().page);
  return (
    <Page
      title="Resources"
      description="A resource is one of your APIs or MCP servers, with access tokens that work only there. Auth0 calls a resource an API."
      actions={
        canEdit && (
          <DialogButton label="New resource" title="New resource" leftSection={<Plus />}>
            {() => <NewResourceForm />}
          </DialogButton>
        )
      }
    >
      <Loaded query={query}>
        {({ resources, outsideClients }) => (
          <>
            <Resources resources={resources} />
            {(outsideClients.nodes.length > 0 || resources.some((one) => one.allowOutsideClients)) && (
              <OutsideClients clients={outsideClients} />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
