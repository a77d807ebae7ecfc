// Writes the catalog into docs/provider-catalog.md, below its marker. With --check, fails if the page is stale.
import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { findDefinition, listProviders } from '../src/upstream/catalog/index.js';
import type { ConfigField, ProviderListing } from '../src/upstream/contract.js';
import type { ProviderDefinition } from '../src/upstream/kit/definition.js';
import { sendsNonce } from '../src/upstream/protocol/authorization.js';

const MARKER = '<!-- The rest of this page is written by `npm run docs:providers`. -->';

function code(text: string): string {
  return `\`${text}\``;
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function emailRule({ emailTrust }: ProviderDefinition): string {
  if (typeof emailTrust === 'function') return '[Depends on settings](providers.md#verified-email-addresses)';
  if (emailTrust.rule === 'flags') return emailTrust.flags.map(code).join(' and ');
  return { implied: 'Always', never: 'Never', no_email: 'No email sent' }[emailTrust.rule];
}

function codeBinding(definition: ProviderDefinition): string {
  if (definition.pkce && !definition.pkceIsUnproven) return 'PKCE';
  if (sendsNonce(definition)) return 'Nonce';
  return definition.pkce ? 'Unconfirmed' : 'None';
}

function overviewRow(listing: ProviderListing): string[] {
  const definition = findDefinition(listing.id);
  if (!definition) throw new Error(`${listing.id} is listed but not defined.`);
  return [
    `[${listing.name}](#${listing.id})`,
    listing.category,
    definition.protocol === 'oidc' ? 'OIDC' : 'OAuth 2',
    codeBinding(definition),
    emailRule(definition),
    listing.supportsRefresh ? 'Yes' : 'No',
    listing.supportsRevocation ? 'Yes' : 'No',
  ];
}

function settingRow({ name, required, defaultValue, secret, description }: ConfigField): string[] {
  const isDefaultUntold = defaultValue && !description.includes('The default is');
  const sentences = [
    description,
    isDefaultUntold && `The default is ${code(defaultValue)}.`,
    secret && 'You cannot view it after saving.',
  ];
  return [code(name), required ? 'Yes' : 'No', sentences.filter(Boolean).join(' ')];
}

function section({
  id,
  name,
  description,
  scopes,
  consoleUrl,
  setupSteps,
  configFields,
}: ProviderListing): string {
  const settings = configFields.filter((field) => field.location === 'settings');
  const summary = [
    `**${name}.** ${description}`,
    scopes.length > 0 ? `Default scopes: ${code(scopes.join(' '))}.` : 'No default scopes.',
    consoleUrl && `[Open the developer console](${consoleUrl}).`,
  ];
  return [
    `### ${id}`,
    summary.filter(Boolean).join(' '),
    setupSteps.map((step, index) => `${index + 1}. ${step}`).join('\n'),
    settings.length > 0 ? table(['Setting', 'Required', 'Description'], settings.map(settingRow)) : '',
  ].join('\n\n');
}

function catalog(): string {
  const listings = listProviders();
  const head = [
    'Provider',
    'Category',
    'Protocol',
    'Code protection',
    'Email verified',
    'Refresh tokens',
    'Revocation',
  ];
  return [
    '## Supported providers',
    table(head, listings.map(overviewRow)),
    '## Setup steps and settings',
    ...listings.map(section),
  ].join('\n\n');
}

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
const defaultPage = fileURLToPath(new URL('../docs/provider-catalog.md', import.meta.url));
const page = positionals[0] ?? defaultPage;
const current = await readFile(page, 'utf8');
const [guide] = current.split(MARKER);
const style = { ...(await resolveConfig(defaultPage)), parser: 'markdown' };
const expected = await format(`${guide}${MARKER}\n\n${catalog()}`, style);

if (!values.check) {
  await writeFile(page, expected);
} else if (current !== expected) {
  console.error(`${page} does not match the catalog. Run: npm run docs:providers`);
  process.exitCode = 1;
}
