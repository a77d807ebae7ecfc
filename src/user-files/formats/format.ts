import { quote, type FileIdentity, type FileUser } from '../shape.js';
import type { Fields } from './fields.js';

/** What a Keycloak realm says about one of its providers. */
export type RealmProvider = Pick<FileIdentity, 'kind' | 'server' | 'note'>;
export type RealmProviders = Map<string, RealmProvider>;

export const OWN_SIGN_IN =
  'Their password, passkey or one-time code is not imported, because users sign in only through providers.';

export function samlNote(provider: string): string {
  return `An identity at ${quote(provider)} has a SAML ID, so it matches only if the provider sends the same value as its subject.`;
}

/** How one system writes a user as JSON. It names the fields that it takes, so no password or token is read. */
export interface Format {
  title: string;
  recognises: (record: Fields) => boolean;
  read: (record: Fields, providers: RealmProviders) => FileUser;
}

export function nameOf(
  givenName: string | undefined,
  familyName: string | undefined,
): Pick<FileUser, 'name' | 'givenName' | 'familyName'> {
  return { givenName, familyName, name: [givenName, familyName].filter(Boolean).join(' ') || undefined };
}
