import { mutate } from '../../api/mutate.js';
import { signIn } from '../../api/sign-in.js';
import { AcceptInvitationDocument, type AccountInput } from '../../generated/graphql.js';

/** Joins as a new admin, or without `account` as the one signed in. The token then leaves the history. */
export async function accept(token: string, account?: AccountInput): Promise<void> {
  const { applicationId } = await mutate(AcceptInvitationDocument, { token, account });
  // The link is spent by now. If signing in fails, the next page offers it again.
  if (account) await signIn(account).catch(() => undefined);
  location.replace(applicationId ? `/applications/${applicationId}` : '/');
}
