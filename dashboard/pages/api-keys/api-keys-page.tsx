import { Group, Text, ThemeIcon } from '@mantine/core';
import { KeyRound, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { ApiKeysDocument, DeleteApiKeyDocument } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useApplicationQuery } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Identity } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { Status } from '../../ui/status.js';
import { Time } from '../../ui/time.js';
import { sentenceCase } from '../../ui/words.js';
import { NewApiKeyForm } from './new-api-key-form.js';

export function ApiKeysPage(): ReactNode {
  const query = useApplicationQuery(ApiKeysDocument, {});
  return (
    <Page
      title="API keys"
      description="Your server sends a key as a Bearer token to call Postern’s GraphQL and REST APIs, which Auth0 would call the Management API."
      actions={
        <DialogButton label="New key" title="New API key" leftSection={<Plus />}>
          {() => <NewApiKeyForm />}
        </DialogButton>
      }
    >
      <Loaded query={query}>
        {({ apiKeys }) => (
          <DataTable
            rows={apiKeys}
            columns={[
              {
                title: 'Key',
                cell: ({ name, prefix }) => (
                  <Identity
                    picture={
                      <ThemeIcon variant="default" size={32}>
                        <KeyRound />
                      </ThemeIcon>
                    }
                    name={name}
                    detail={`${prefix}…`}
                  />
                ),
              },
              {
                title: 'Scopes',
                cell: ({ scopes }) => (
                  <Group gap={4}>
                    {scopes.map((scope) => (
                      <Status key={scope} tone="neutral">
                        {sentenceCase(scope)}
                      </Status>
                    ))}
                  </Group>
                ),
              },
              {
                title: 'Last used',
                secondary: true,
                cell: ({ lastUsedAt }) =>
                  lastUsedAt ? <Time>{lastUsedAt}</Time> : <Text c="dimmed">Never</Text>,
              },
              { title: 'Created', secondary: true, cell: ({ createdAt }) => <Time>{createdAt}</Time> },
            ]}
            actions={({ id, name }) => (
              <ConfirmButton
                label="Delete"
                size="xs"
                title={`Delete ${name}?`}
                onConfirm={() => mutate(DeleteApiKeyDocument, { id })}
                done="Key deleted."
              >
                Whatever uses this key stops working immediately.
              </ConfirmButton>
            )}
            empty={
              <EmptyState icon={KeyRound} title="No API keys yet">
                You do not need an API key to sign users in. Keys are for managing this application from code.
              </EmptyState>
            }
          />
        )}
      </Loaded>
    </Page>
  );
}
