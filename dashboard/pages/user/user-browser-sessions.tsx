import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { EndBrowserSessionDocument, type UserDetailsFragment } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useApplication } from '../../shell/context.js';
import { Identity, ProviderLogo } from '../../ui/identity.js';
import { Section } from '../../ui/page.js';
import { providerNameOf } from '../../ui/provider-name.js';
import { Time } from '../../ui/time.js';
import { deviceName } from './device.js';

function SignOutButton({ id }: { id: string }): ReactNode {
  return (
    <ConfirmButton
      label="Sign out"
      size="xs"
      title="Sign this browser out?"
      onConfirm={() => mutate(EndBrowserSessionDocument, { id })}
      done="Browser signed out."
    >
      This also ends the sessions of the web clients that the user signed in to from this browser.
    </ConfirmButton>
  );
}

export function UserBrowserSessions({ user }: { user: UserDetailsFragment }): ReactNode {
  const { canEdit } = useApplication();
  const { nodes, totalCount } = user.browserSessions;
  if (totalCount === 0) return null;
  return (
    <Section title="Browser sessions">
      <Text size="sm" c="dimmed">
        In these browsers, single sign-on signs the user in to any client without a visit to the provider.
        {totalCount > nodes.length && ` These are the newest ${nodes.length} of ${totalCount}.`}
      </Text>
      <DataTable
        rows={nodes}
        columns={[
          {
            title: 'Browser',
            cell: ({ connection, userAgent, ipAddress }) => (
              <Identity
                picture={<ProviderLogo provider={connection.provider} />}
                name={deviceName(userAgent)}
                detail={[providerNameOf(connection), ipAddress].filter(Boolean).join(' · ')}
              />
            ),
          },
          { title: 'Last login', secondary: true, cell: ({ lastLoginAt }) => <Time>{lastLoginAt}</Time> },
          { title: 'Expires', secondary: true, cell: ({ expiresAt }) => <Time>{expiresAt}</Time> },
        ]}
        actions={canEdit && (({ id }) => <SignOutButton id={id} />)}
        empty={null}
      />
    </Section>
  );
}
