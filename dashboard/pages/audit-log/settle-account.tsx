import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ActionButton } from '../../forms/action-button.js';
import { DialogButton } from '../../forms/dialog-button.js';
import {
  AllowRelinkDocument,
  ReleaseEmailDocument,
  type EventEntryFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { nameOf } from '../../ui/identity.js';

/** Shown beside a login that failed with ACCOUNT_EXISTS, while that user still holds the email. */
export function SettleAccountButton({ event: { user, data } }: { event: EventEntryFragment }): ReactNode {
  const { canEdit } = useApplication();
  if (!canEdit || data.error_code !== 'ACCOUNT_EXISTS' || !user?.emailVerified) return null;
  // Events of 0.1.0 do not name the email.
  if ((data.email ?? user.email) !== user.email) return null;
  const variables = { userId: user.id };
  return (
    <DialogButton
      label="Resolve"
      title={`Who tried to sign in as ${user.email}?`}
      variant="default"
      size="xs"
    >
      {(close) => (
        <Stack gap="xl">
          <Stack gap="xs">
            <Text fw={600}>{nameOf(user)}, with a new account at the provider</Text>
            <Text>
              The next provider account that signs in with this verified email is linked to this user. This
              works once, within a day. First make sure that the account really belongs to this user.
            </Text>
            <Group>
              <ActionButton
                action={() => mutate(AllowRelinkDocument, variables).then(close)}
                done="They can sign in now."
              >
                Allow relink
              </ActionButton>
            </Group>
          </Stack>
          <Stack gap="xs">
            <Text fw={600}>Someone else, who now has this email</Text>
            <Text>
              {nameOf(user)} loses the email and keeps everything else. The email’s new owner can then sign up
              as a new user.
            </Text>
            <Group>
              <ActionButton
                action={() => mutate(ReleaseEmailDocument, variables).then(close)}
                done="Email released."
              >
                Release email
              </ActionButton>
            </Group>
          </Stack>
        </Stack>
      )}
    </DialogButton>
  );
}
