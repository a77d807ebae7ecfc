import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { EditForm } from '../../forms/edit-form.js';
import { useLeave } from '../../forms/leaving.js';
import { useForm } from '../../forms/use-form.js';
import {
  DeleteResourceDocument,
  ResourcePageDocument,
  UpdateResourceDocument,
  type ResourceSummaryFragment,
} from '../../generated/graphql.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Loaded } from '../../ui/loaded.js';
import { Page, Panel } from '../../ui/page.js';
import { NotFound } from '../../ui/problems.js';
import { ResourceFields } from '../resources/resource-fields.js';
import { inputOf, valuesOf } from '../resources/resource-values.js';
import { CredentialsPanel } from './credentials-panel.js';

function DeleteButton({ resource: { id, name } }: { resource: ResourceSummaryFragment }): ReactNode {
  const { path } = useApplication();
  const leave = useLeave();

  async function remove(): Promise<void> {
    await mutate(DeleteResourceDocument, { id });
    await leave(`${path}/resources`, { replace: true });
  }

  return (
    <ConfirmButton label="Delete" title="Delete this resource?" onConfirm={remove} done="Resource deleted.">
      All sessions for <b>{name}</b> end, its secret stops working, and no client can get a token for it
      again. Its users stay, and so do their other sessions.
    </ConfirmButton>
  );
}

function ResourceForm({ resource }: { resource: ResourceSummaryFragment }): ReactNode {
  const form = useForm(valuesOf(resource));
  const save = (): Promise<unknown> =>
    mutate(UpdateResourceDocument, { id: resource.id, input: form.onlyEdited(inputOf(form.values)) });
  return (
    <EditForm form={form} onSave={save} done="Resource saved.">
      <ResourceFields form={form} resource={resource} />
    </EditForm>
  );
}

export function ResourcePage(): ReactNode {
  const { resourceId = '' } = useParams();
  const { path, canEdit } = useApplication();
  const query = useApplicationQuery(ResourcePageDocument, {});
  return (
    <Loaded query={query}>
      {({ resources }) => {
        const resource = resources.find(({ id }) => id === resourceId);
        if (!resource) return <NotFound what="resource" />;
        return (
          <Page
            title={resource.name}
            description="This resource is an API or MCP server with access tokens of its own. Auth0 calls a resource an API."
            parent={{ to: `${path}/resources`, label: 'Resources' }}
            actions={canEdit && <DeleteButton resource={resource} />}
          >
            <Stack key={resource.id} maw={760}>
              <CredentialsPanel resource={resource} />
              <Panel title="Settings">
                <ResourceForm resource={resource} />
              </Panel>
            </Stack>
          </Page>
        );
      }}
    </Loaded>
  );
}
