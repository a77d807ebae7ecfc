import type { FilterQuery } from '@mikro-orm/core';
import { z } from 'zod';
import type { OrmChange } from '../../model/change.js';
import type { Actor } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { lockUser } from '../../model/users/locks.js';
import { User } from '../../model/users/user.js';
import { conflict } from '../../platform/errors/problem.js';
import { givenFields, optionalText, parseInput, type Unchecked } from '../../platform/input.js';
import { recordUpdate } from '../connections/user-profile.js';
import { commitChange } from '../events/commit.js';
import { customClaims } from '../tokens/formats/custom-claims.js';
import { retireUsername, username } from './usernames.js';

function optionalLine(maxLength: number): z.ZodType<string | null> {
  return optionalText(maxLength).refine(
    (value) => !/\p{Cc}/u.test(value ?? ''),
    'Must not contain control characters or line breaks.',
  );
}

const updateUserSchema = z
  .object({
    name: optionalLine(200),
    avatarUrl: optionalLine(2048).refine(
      (url) => url === null || (/^https?:\/\//i.test(url) && URL.canParse(url)),
      'Must be an http or https URL.',
    ),
    username,
    externalId: optionalLine(255),
    claims: customClaims,
  })
  .partial();

/** If another user takes it at this moment, the unique index fails us and the change runs again. */
async function refuseIfTaken(
  { em }: OrmChange,
  { id, applicationId }: User,
  field: string,
  value: FilterQuery<User>,
): Promise<void> {
  const holder = await em.findOne(User, { $and: [{ applicationId, id: { $ne: id } }, value] });
  if (holder) throw conflict(field, `This value is already in use by the user ${holder.id}.`);
}

export function updateUser(
  runtime: Runtime,
  actor: Actor,
  id: string,
  input: Unchecked<typeof updateUserSchema>,
): Promise<User> {
  const changes = givenFields(parseInput(updateUserSchema, input));
  const { name, avatarUrl, externalId } = changes;
  return commitChange(runtime, actor, async (change) => {
    const user = await lockUser(change.em, id);
    if (externalId) await refuseIfTaken(change, user, 'externalId', { externalId });
    if (changes.username && changes.username !== user.username) {
      await refuseIfTaken(change, user, 'username', { lowerCaseUsername: changes.username.toLowerCase() });
      await retireUsername(change, user);
    }
    // Clearing a value hands it back to the providers.
    if (name !== undefined) user.isNamePinned = name !== null;
    if (avatarUrl !== undefined) user.isAvatarPinned = avatarUrl !== null;
    recordUpdate(change, user, change.assign(user, changes));
    return user;
  });
}
