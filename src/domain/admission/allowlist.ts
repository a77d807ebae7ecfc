// What an entry of the allowlist is, and whom it admits.
import { domainToASCII } from 'node:url';
import type { ProviderConfig } from '../../model/applications/provider-config.js';
import { verifiesAddress, type HeldAddress } from '../../model/users/connection.js';
import { invalid } from '../../platform/errors/problem.js';
import { normalizeEmail } from '../../platform/input.js';
import { cleanGroupName } from '../../upstream/group-names.js';

const GROUP = /^([\w-]+):(.*)$/s;
const LOCAL_PART = /^[^\s@<>,;:"*\p{C}]*$/u;
const DOMAIN = /^[\p{L}\p{M}\p{N}_-]+(\.[\p{L}\p{M}\p{N}_-]+)+$/u;
const MAX_MISTAKES = 20;

type GroupSource = Pick<ProviderConfig, 'slug' | 'providerId' | 'groups'>;
type Reading = { entry: string } | { mistake: string };

/** What one connection says about its user. */
export interface Evidence extends HeldAddress {
  groups: string[];
}

function readGroup(slug: string, typed: string, configs: GroupSource[]): Reading {
  const config = configs.find((candidate) => candidate.slug === slug.toLowerCase());
  if (!config) return { mistake: 'no provider of this application has that slug' };
  const name = cleanGroupName(config.providerId, typed);
  return name !== undefined && config.groups.includes(name)
    ? { entry: `${config.slug}:${name}` }
    : { mistake: `add it to the groups of the provider ${config.slug} first` };
}

function readAddress(typed: string): Reading {
  const entry = normalizeEmail(typed);
  if (entry.includes('*'))
    return { mistake: 'wildcards are not supported. List each domain, such as @example.com' };
  const [local = '', domain = '', ...rest] = entry.split('@');
  return rest.length === 0 && LOCAL_PART.test(local) && DOMAIN.test(domain) && domainToASCII(domain)
    ? { entry }
    : { mistake: 'enter an email, a domain such as @example.com, or a group such as github:acme' };
}

/** The stored form of a list. It refuses, by name, the entries that can never match. */
export function parseAllowlist(typed: string[], configs: GroupSource[]): string[] {
  const entries = new Set<string>();
  const messages: string[] = [];
  for (const line of typed) {
    const [, slug, name = ''] = GROUP.exec(line) ?? [];
    const reading = slug ? readGroup(slug, name, configs) : readAddress(line);
    if ('entry' in reading) entries.add(reading.entry);
    else messages.push(`${JSON.stringify(line)} can never match: ${reading.mistake}.`);
  }
  if (messages.length === 0) return [...entries];
  const untold = messages.splice(MAX_MISTAKES).length;
  if (untold > 0) messages.push(`${untold} more of the entries can never match.`);
  throw invalid(...messages.map((message) => ({ field: 'allowlist', message })));
}

/** Apart, since a group can be named like an address and an address like a group. */
export function entriesByKind(allowlist: string[]): { addresses: string[]; groups: string[] } {
  return {
    addresses: allowlist.filter((entry) => !GROUP.test(entry)),
    groups: allowlist.filter((entry) => GROUP.test(entry)),
  };
}

/** `isAdmitted` in enforce.ts asks the same of the database. */
export function admits(allowlist: string[], evidence: Evidence[]): boolean {
  if (allowlist.length === 0) return true;
  const { addresses, groups } = entriesByKind(allowlist);
  const isListed = (email: string | null): boolean =>
    email !== null && (addresses.includes(email) || addresses.includes(email.replace(/^[^@]*/, '')));
  return evidence.some(
    (held) =>
      (verifiesAddress(held, held.email) && isListed(held.email)) ||
      held.groups.some((name) => groups.includes(name)),
  );
}
