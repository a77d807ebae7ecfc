// Which of the application's configurations a file means by its name for a provider.
import { builtIn, describeServer, isSameServer } from './servers.js';
import { quote, type FileIdentity, type PortableIdentity, type Server } from './shape.js';

/** Other systems' names for providers of our catalog. */
const OUR_IDS = new Map(
  Object.entries({
    battlenet: ['battle-net'],
    google: ['google-oauth2', 'google-apps'],
    linkedin: ['linkedin_oidc', 'linkedin-openid-connect'],
    microsoft: ['windowslive', 'waad', 'azure', 'azure-ad', 'microsoft-entra-id'],
    paypal: ['paypal-sandbox'],
    slack: ['slack_oidc', 'sign-in-with-slack'],
    vk: ['vkontakte'],
    x: ['twitter'],
  }).flatMap(([id, names]) => names.map((name) => [name, id])),
);

/** These can be pointed at any provider. */
const GENERIC = ['oidc', 'oauth2'];

export interface Configured extends Server {
  slug: string;
  providerId: string;
}

/** From a file's names to slugs. An empty slug leaves those identities out. */
export type ProviderMapping = ReadonlyMap<string, string>;

/** The identity as `importUsers` takes it, or why it has no place. */
export type Placement = { identity: PortableIdentity } | { obstacle: string };

/** The file's name for it, what that stands for, and our id for that. */
function namesOf({ provider, kind }: FileIdentity): [string, string, string] {
  const name = (kind ?? provider).toLowerCase();
  return [provider, name, OUR_IDS.get(name) ?? name];
}

function onlyOne(configs: Configured[]): Configured | undefined {
  return configs.length === 1 ? configs[0] : undefined;
}

/** Undefined if it takes a mapping to tell. */
function findConfig(identity: FileIdentity, all: Configured[]): Configured | undefined {
  const { kind, server, isOptional } = identity;
  if (isOptional) return undefined;
  const names = namesOf(identity);
  const id = names[2];
  const configs = all.filter((config) => {
    if (server) return isSameServer(server, config);
    // A slug that an admin chose says more than one that is only the provider's id.
    if (kind === null) return config.slug === identity.provider && config.slug !== config.providerId;
    return kind === undefined || config.providerId === id || GENERIC.includes(config.providerId);
  });
  const named = names.map((name) => configs.find(({ slug }) => slug === name)).find(Boolean);
  return (
    named ?? onlyOne(configs.filter(({ providerId }) => providerId === id)) ?? (server && onlyOne(configs))
  );
}

/** It still counts as a source of the user's address, so a server that nobody knows must not pass for its namesake. */
function leaveOut(identity: FileIdentity, config: Configured | undefined): PortableIdentity {
  const { kind, server, subject, issuer, email, emailVerified } = identity;
  const id = namesOf(identity)[2];
  const isStranger = server ? server.host !== builtIn(id).server?.host : kind === null;
  return !config && isStranger
    ? { provider: identity.provider, skip: true, emailVerified: false }
    : { provider: config?.slug ?? id, skip: true, subject, issuer, email, emailVerified };
}

export function placeIdentity(
  identity: FileIdentity,
  configs: Configured[],
  mapping: ProviderMapping,
): Placement {
  const { provider, server, subject, issuer, email, emailVerified } = identity;
  const mapped = namesOf(identity)
    .map((name) => mapping.get(name))
    .find((slug) => slug !== undefined);
  const config = mapped ? configs.find(({ slug }) => slug === mapped) : findConfig(identity, configs);
  const at = server ? ` at ${quote(describeServer(server))}` : '';
  if (config && server && !isSameServer(server, config)) {
    return {
      obstacle:
        `The provider ${quote(provider)} is${at}, but your provider ${config.slug} is at ` +
        `${quote(describeServer(config))}, where the same IDs belong to different users.`,
    };
  }
  if (mapped === '' || identity.skip || (identity.isOptional && !config))
    return { identity: leaveOut(identity, config) };
  if (!config) return { obstacle: `None of this application’s providers matches ${quote(provider)}${at}.` };
  return { identity: { provider: config.slug, subject, issuer, email, emailVerified } };
}
