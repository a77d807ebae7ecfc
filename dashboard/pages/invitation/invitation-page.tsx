import { Anchor, Button, Text } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { useClient, type OperationResult } from 'urql';
import { messageOf } from '../../api/rejection.js';
import { Form } from '../../forms/form.js';
import { InvitationDocument, type InvitationQuery } from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';
import { CardPage } from '../../ui/card-page.js';
import { SignInForm } from '../sign-in/sign-in-form.js';
import { accept } from './accept.js';
import { AccountForm } from './account-form.js';

/** Asks once. Were it refreshed like other queries, accepting would flash "no longer works". */
function useInvitation(token: string): OperationResult<InvitationQuery> | undefined {
  const client = useClient();
  const [result, setResult] = useState<OperationResult<InvitationQuery>>();
  useEffect(() => void client.query(InvitationDocument, { token }).then(setResult), [client, token]);
  return result;
}

function Join({ token, email }: { token: string; email: string | null }): ReactNode {
  const { viewer } = useSession();
  const [hasAccount, setHasAccount] = useState(false);
  if (viewer) {
    return (
      <Form onSubmit={() => accept(token)} submitLabel="Accept invitation" submitProps={{ fullWidth: true }}>
        <Text ta="center">You are signed in as {viewer.email}.</Text>
      </Form>
    );
  }
  return (
    <>
      {hasAccount ? <SignInForm /> : <AccountForm token={token} email={email} />}
      <Anchor component="button" onClick={() => setHasAccount(!hasAccount)}>
        {hasAccount ? 'I need an account' : 'I already have an account'}
      </Anchor>
    </>
  );
}

/** Serves the set-up link as well, which is an invitation to no application. */
export function InvitationPage(): ReactNode {
  const token = new URLSearchParams(useLocation().hash.slice(1)).get('token') ?? '';
  const result = useInvitation(token);
  if (!result) return null;
  if (!result.data)
    return <CardPage title="This could not be loaded" description={messageOf(result.error)} />;

  const { invitation } = result.data;
  if (!invitation) {
    return (
      <CardPage title="This link no longer works" description="It was used or cancelled, or it has expired.">
        <Button component={Link} to="/" variant="default">
          Go to the dashboard
        </Button>
      </CardPage>
    );
  }
  if (invitation.applicationName === null) {
    return (
      <CardPage title="Welcome to Postern" description="Create the first admin’s account.">
        <AccountForm token={token} email={null} />
      </CardPage>
    );
  }
  return (
    <CardPage
      title={`Join ${invitation.applicationName}`}
      description={`You are invited with the role ${invitation.role.toLowerCase()}.`}
    >
      <Join token={token} email={invitation.email} />
    </CardPage>
  );
}
