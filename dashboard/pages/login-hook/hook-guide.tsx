import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useApplication } from '../../shell/context.js';
import { CodeBlock } from '../../ui/copy.js';
import { Facts } from '../../ui/facts.js';
import { Panel } from '../../ui/page.js';
import { Prose } from '../../ui/prose.js';

const ANSWERS = {
  Allow: <Prose>Return `204`.</Prose>,
  'Allow, and add claims to the session’s tokens': (
    <Prose>{'Answer `200` with `{ "claims": { "plan": "pro" } }`.'}</Prose>
  ),
  'Deny, with a message for the user': (
    <Prose>{'Answer `200` with `{ "deny": true, "message": "…" }`.'}</Prose>
  ),
};

function exampleFor(applicationId: string): object {
  const identity = {
    provider: 'google',
    subject: '1042',
    email: 'ada@example.com',
    email_verified: true,
    name: 'Ada Lovelace',
    groups: [],
  };
  const client = { application_id: applicationId, client_id: applicationId, ip_address: '203.0.113.7' };
  return {
    type: 'login.requested',
    data: { ...client, intent: 'login', single_sign_on: false, user: null, identity },
  };
}

export function HookGuide(): ReactNode {
  const { id } = useApplication();
  return (
    <Panel title="How it works">
      <Text>
        <Prose>
          Postern posts a request like this at every login and account link, but not at a refresh. It is
          signed like a webhook. `user` is the user who would be signed in, or `null` for a new user.
        </Prose>
      </Text>
      <CodeBlock label="example request" value={JSON.stringify(exampleFor(id), null, 2)} />
      <Facts columns={1} facts={ANSWERS} />
      <Text>Any other response, or no response before the timeout, is a failure.</Text>
    </Panel>
  );
}
