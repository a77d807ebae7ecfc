import { Anchor, Code, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { DialogButton } from '../../forms/dialog-button.js';
import type { EventEntryFragment } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { CodeBlock } from '../../ui/copy.js';
import { Facts } from '../../ui/facts.js';
import { nameOf } from '../../ui/identity.js';
import { Prose } from '../../ui/prose.js';
import { exactTime } from '../../ui/time.js';
import { ResourceLink } from '../resource/resource-link.js';
import { titleOf } from './event-summary.js';
import { hookCallOf } from './hook-details.js';

/** Their data has a `message` that says why. */
const EXPLAINED_TYPES = ['login.failed', 'login_hook.failed', 'connection.token_refused'];

export function actorOf({ actor }: EventEntryFragment): string {
  if (actor.type === 'API_KEY') return `API key “${actor.name}”`;
  if (actor.type === 'MANAGEMENT_KEY') return `Management key ${actor.name}`;
  return actor.name ?? (actor.type === 'SYSTEM' ? 'Postern' : 'The user');
}

export function EventDetailsButton({ event }: { event: EventEntryFragment }): ReactNode {
  const { path, clients, resources } = useApplication();
  const { type, createdAt, actor, user, reference, data } = event;
  const client = clients.find(({ id }) => id === data.client_id);
  const resource = resources.find(({ id }) => id === data.resource_id);
  const hookCall = hookCallOf(event);
  return (
    <DialogButton label="Details" title={titleOf(event)} variant="default" size="xs">
      {(close) => (
        <Stack>
          {EXPLAINED_TYPES.includes(type) && typeof data.message === 'string' && (
            <Text>
              <Prose>{data.message}</Prose>
            </Text>
          )}
          <Facts
            columns={2}
            facts={{
              Type: <Code>{type}</Code>,
              Time: exactTime(createdAt),
              Actor: actor.id ? (
                <Anchor component={Link} to={`${path}/audit-log?actor=${actor.id}`} onClick={close}>
                  {actorOf(event)}
                </Anchor>
              ) : (
                actorOf(event)
              ),
              User: user && (
                <Anchor component={Link} to={`${path}/users/${user.id}`}>
                  {nameOf(user)}
                </Anchor>
              ),
              Client: client && (
                <Anchor component={Link} to={`${path}/clients/${client.id}`}>
                  {client.name}
                </Anchor>
              ),
              'Third-party client':
                typeof data.client_name === 'string' ? <bdi>{data.client_name}</bdi> : null,
              Resource: resource && <ResourceLink resource={resource} />,
              'Required provider':
                typeof data.required_provider === 'string' ? <Code>{data.required_provider}</Code> : null,
              'Hook’s response': hookCall?.status,
              'Time taken': hookCall?.duration,
              'Hook’s message': typeof data.hook_message === 'string' ? <bdi>{data.hook_message}</bdi> : null,
              Reference: reference && <Code>{reference}</Code>,
            }}
          />
          <CodeBlock label="data" value={JSON.stringify(data, null, 2)} />
        </Stack>
      )}
    </DialogButton>
  );
}
