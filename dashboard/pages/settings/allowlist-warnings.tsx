import { Stack, Text } from '@mantine/core';
import { ask } from '../../api/ask.js';
import type { Warning } from '../../forms/edit-form.js';
import { UsersLockedOutDocument } from '../../generated/graphql.js';
import { PersonIdentity } from '../../ui/identity.js';
import { countOf } from '../../ui/words.js';

export const EVERYONE_WARNING: Warning = {
  title: 'Allow everyone?',
  confirmLabel: 'Allow everyone',
  consequences: (
    <Text>
      An empty allowlist allows everyone. Anyone with an account at one of this application’s providers can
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
        <Text>Saving ends the sessions of everyone who is signed in and matches no entry:</Text>
        <Stack gap="xs">
          {users.map((user) => (
            <PersonIdentity key={user.id} person={user} />
          ))}
          {totalCount > users.length && (
            <Text c="dimmed">and {countOf(totalCount - users.length, 'other')}</Text>
          )}
        </Stack>
        <Text>
          Members of an allowed group are also signed out if Postern has not read their groups yet. They can
          sign in again.
        </Text>
      </>
    ),
  };
}
