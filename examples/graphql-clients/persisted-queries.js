import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';

/** @param {string} query */
async function sha256(query) {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(query));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function persistedQueries({ useGETForHashedQueries = false } = {}) {
  return new PersistedQueryLink({ sha256, useGETForHashedQueries });
}
