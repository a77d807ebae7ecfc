// The groups that a configuration looks for, as an admin types them.
import { findDefinition } from './catalog/index.js';
import type { ProviderSettings } from './contract.js';
import { isPlainText } from './kit/text.js';

/** The stored form of a name, or undefined if this provider can have no such group. */
export function cleanGroupName(providerId: string, typed: string): string | undefined {
  const name = typed.trim();
  return name && isPlainText(name) ? findDefinition(providerId)?.groups?.normalize(name) : undefined;
}

/** Cleans the list, or says all that is wrong with it. Its own output parses to the same. */
export function parseGroups(
  { providerId, settings }: { providerId: string; settings: ProviderSettings },
  typed: string[],
): { groups: string[]; mistakes: string[] } {
  const provider = findDefinition(providerId);
  if (typed.length === 0) return { groups: [], mistakes: [] };
  if (!provider?.groups)
    return { groups: [], mistakes: [`Postern cannot read groups from ${provider?.name ?? providerId}.`] };

  const groups = new Set<string>();
  const mistakes = [provider.groups.objection?.(settings) ?? []].flat();
  for (const entry of typed) {
    const name = cleanGroupName(providerId, entry);
    if (name) groups.add(name);
    else
      mistakes.push(`${JSON.stringify(entry)} is not a valid group. A group is ${provider.groups.format}.`);
  }
  return { groups: [...groups], mistakes };
}

/** Whether a later check of its groups must begin with a refresh. */
export function readsGroupsFromIdToken(providerId: string): boolean {
  return findDefinition(providerId)?.groups?.readsIdToken ?? false;
}
