// Operations may hold secrets, so they are stored for one admin, and only for this browser tab.
// GraphiQL still puts two things in localStorage, neither of them typed: its theme, and random ids of saved tabs.
import type { Collection, CollectionsStorage } from '@graphiql/plugin-collections';
import type { Storage } from '@graphiql/toolkit';

const KEY_OF_AN_ADMIN = /^[\da-f-]{36}:/;

/** Keeps the tabs and history of each application apart. */
export function storageFor(adminId: string, applicationId: string | undefined): Storage {
  const prefix = `${adminId}:${applicationId}:`;
  const ownKeys = (): string[] => Object.keys(sessionStorage).filter((key) => key.startsWith(prefix));
  return {
    getItem: (key) => sessionStorage.getItem(prefix + key),
    setItem: (key, value) => sessionStorage.setItem(prefix + key, value),
    removeItem: (key) => sessionStorage.removeItem(prefix + key),
    clear: () => ownKeys().forEach((key) => sessionStorage.removeItem(key)),
    get length() {
      return ownKeys().length;
    },
  };
}

export function collectionsIn(storage: Storage): CollectionsStorage {
  return {
    load: () => Promise.resolve(JSON.parse(storage.getItem('collections') ?? '[]') as Collection[]),
    save: (collections) => Promise.resolve(storage.setItem('collections', JSON.stringify(collections))),
  };
}

/** An admin whose session expired never signed out, so what they typed is still here. */
export function eraseOtherAdmins(adminId: string): void {
  for (const key of Object.keys(sessionStorage)) {
    if (KEY_OF_AN_ADMIN.test(key) && !key.startsWith(adminId)) sessionStorage.removeItem(key);
  }
}
