import { Anchor, Code, Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { UserPageDocument, type UserDetailsFragment } from '../../generated/graphql.js';
import { useListParams } from '../../lists/list-params.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Facts } from '../../ui/facts.js';
import { GroupList } from '../../ui/group-list.js';
import { nameOf, PersonAvatar } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { NotFound } from '../../ui/problems.js';
import { Time } from '../../ui/time.js';
import { LastLogin } from './last-login.js';
import { UserActions } from './user-actions.js';
import { UserBrowserSessions } from './user-browser-sessions.js';
import { UserClaims } from './user-claims.js';
import { UserConnections } from './user-connections.js';
import { UserSessions } from './user-sessions.js';
import { UserStatus } from './user-status.js';

function User({ user }: { user: UserDetailsFragment }): ReactNode {
  const { path, canEdit } = useApplication();
  return (
    <Page
      title={nameOf(user)}
      description={
        <>
          This user’s tokens have the ID <Code>{user.id}</Code> in their <Code>sub</Code> claim.
        </>
      }
      picture={<PersonAvatar person={user} size={44} />}
      parent={{ to: `${path}/users`, label: 'Users' }}
      actions={canEdit && <UserActions user={user} />}
    >
      <Paper p="lg">
        <Facts
          columns={3}
          facts={{
            Email: user.email ?? 'None',
            'Email verified': user.emailVerified ? 'Yes' : 'No',
            Status: <UserStatus user={user} />,
            Username: user.username ?? 'None',
            'Given name': user.givenName ?? 'None',
            'Family name': user.familyName ?? 'None',
            'External ID': user.externalId ? <Code>{user.externalId}</Code> : 'None',
            Groups: <GroupList groups={user.groups} />,
            'Signed up': <Time>{user.createdAt}</Time>,
            'Last login': <LastLogin user={user} />,
            History: (
              <Anchor component={Link} to={`${path}/audit-log?user=${user.id}`}>
                See in the audit log
              </Anchor>
            ),
          }}
        />
      </Paper>
      <UserConnections user={user} />
      <UserBrowserSessions user={user} />
      <UserSessions user={user} />
      <UserClaims user={user} />
    </Page>
  );
}

export function UserPage(): ReactNode {
  const { userId = '' } = useParams();
  const query = useApplicationQuery(UserPageDocument, { id: userId, ...useListParams().page });
  return (
    <Loaded query={query}>{({ user }) => (user ? <User user={user} /> : <NotFound what="user" />)}</Loaded>
  );
}
