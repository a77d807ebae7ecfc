import { Stack, Text } from '@mantine/core';
import { ask } from '../../api/ask.js';
import { UsersLockedOutDocument } from '../../generated/graphql.js';
import { PersonIdentity } from '../../ui/identity.js';
import { countOf } from '../../ui/words.js';
import type { Warning } from './settings-form.js';

export const EVERYONE_WARNING: Warning = {
  title: 'Admit everyone?',
  confirmLabel: 'Admit everyone',
  consequences: (
    <Text>
      An empty allowlist admits everyone. Anyone with an account at one of this application’s providers can
      then sign in.
    </Text>
  ),
};

/** Throws a `Rejection` that names the entries that can never match. */
export async function findLockOutWarning(
  applicationId: string,
  allowlist: string[],
): Promise<Warning | undefined> {
  const { application } = await ask(UsersLockedOutDocument, { applicationId, allowlist });
  if (!application?.usersLockedOutBy.totalCount) return undefined;
  const { totalCount, nodes: users } = application.usersLockedOutBy;
  return {
    title: `Sign out ${countOf(totalCount, 'user')}?`,
    confirmLabel: 'Save and sign them out',
    consequences: (
      <>
        <Text>Saving ends the sessions of everyone who is signed in and fits no entry:</Text>
        <Stack gap="xs">
          {users.map((user) => (
            <PersonIdentity key={user.id} person={user} />
          ))}
          {totalCount > users.length && (
            <Text c="dimmed">and {countOf(totalCount - users.length, 'other')}</Text>
          )}
        </Stack>
        <Text>
          Members of a listed group are among them if their groups have not been read yet. Those can simply
          sign in again.
        </Text>
      </>
    ),
  };
}
