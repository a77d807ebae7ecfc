import type { Storage } from '@graphiql/toolkit';

/** Keeps tabs and history for each application apart, and only for this browser tab: they may hold secrets. */
export function storageFor(scope: string): Storage {
  const prefix = `${scope}:`;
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
