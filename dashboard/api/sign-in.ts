// Cookie sign-in is the one part of the API that is not GraphQL.
import { fetchWithCsrf } from './csrf.js';
import { Rejection, unreachable } from './rejection.js';
import { announceSignOut } from './signed-out.js';

interface Failure {
  error: { code: string; message: string; details?: Record<string, string[]> | null };
}

async function post(path: string, body: object): Promise<void> {
  const response = await fetchWithCsrf(`/api/dashboard/${path}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  }).catch(unreachable);
  if (response.ok) return;
  const { error } = (await response.json().catch(unreachable)) as Failure;
  const details = Object.entries(error.details ?? {});
  const mistakes = details.map(([field, messages]) => ({
    code: error.code,
    field,
    message: messages.join(' '),
  }));
  throw new Rejection(mistakes.length > 0 ? mistakes : [error]);
}

interface Credentials {
  email: string;
  password: string;
  code?: string;
}

/** Rejects with the code `TOTP_REQUIRED` if the password is right and the admin has a second factor. */
export function signIn({ email, password, code }: Credentials): Promise<void> {
  return post('login', { email, password, code });
}

/** Loads a new page, so that nothing of this admin's stays in memory. */
export async function signOut(): Promise<void> {
  await post('logout', {});
  announceSignOut();
  location.assign('/sign-in');
}

/** The sign-in page, with the way back to here. */
export function signInPath(): string {
  const next = location.pathname + location.search;
  return next === '/' ? '/sign-in' : `/sign-in?${new URLSearchParams({ next })}`;
}

/** Where to go once signed in. Anyone can write `next` into a link, so it must stay on this origin. */
export function addressAfterSignIn(): string {
  const next = new URLSearchParams(location.search).get('next') ?? '/';
  const url = URL.canParse(next, location.origin) ? new URL(next, location.origin) : null;
  return url?.href.startsWith(`${location.origin}/`) ? url.href : '/';
}
