// What is allowed, and is probably not what the file's author wants.
import { groupsAt } from '../../model/applications/provider-config.js';
import { entriesByKind } from '../admission/allowlist.js';
import { isOwner, ownersOf, type Stored } from './stored/state.js';

const quote = JSON.stringify;

function aboutOwners(stored: Stored): string[] {
  const [name, owners] = [quote(stored.application.name), ownersOf(stored)];
  if (owners.length === 0)
    return [
      `${name} has no owner. To manage it in the dashboard, add an admin's email address under "owners".`,
    ];
  return owners
    .filter((email) => !isOwner(stored, email))
    .map(
      (email) =>
        `${quote(email)} is not yet an owner of ${name}. Create that admin with "postern admin create". If the account already exists, check that it belongs to the right person, and then invite or promote them as an owner.`,
    );
}

/** As with the mutations, a list that does not change may go on naming a provider or a group that is gone. */
function aboutReferences({ application, providers, resources }: Stored): string[] {
  const groups = new Set(providers.flatMap((config) => groupsAt(config)));
  const slugs = new Set(providers.map(({ slug }) => slug));
  const named = [...application.providerOrder, ...resources.flatMap((resource) => resource.providers)];
  const missing = new Set([
    ...entriesByKind(application.allowlist).groups.filter((group) => !groups.has(group)),
    ...named.filter((slug) => !slugs.has(slug)),
  ]);
  return [...missing].map(
    (name) =>
      `${quote(application.name)} still refers to ${quote(name)}, which is no longer one of its providers or their groups.`,
  );
}

export function warningsAbout(stored: Stored): string[] {
  return [...aboutOwners(stored), ...aboutReferences(stored)];
}
