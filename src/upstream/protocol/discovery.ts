import type { Discovery } from '../kit/definition.js';
import { metadataSchema, type Metadata } from '../kit/metadata.js';
import { ProviderFailure, toProviderFailure } from '../kit/provider-failure.js';
import { parseWebUrl, withoutLastSlash } from '../kit/text.js';
import type { Conversation } from './conversation.js';

const CHECK_ISSUER =
  'Check the issuer in the settings. The issuer must serve /.well-known/openid-configuration.';
const CHECK_DOCUMENT =
  'Check discovery_url in the settings. It must be the full URL of the discovery document.';

function comparable(issuer: string): string {
  return withoutLastSlash(parseWebUrl(issuer)?.href ?? issuer);
}

export async function downloadMetadata(conversation: Conversation, location: Discovery): Promise<Metadata> {
  const issuer = comparable(location.discover);
  const url = location.document ?? `${issuer}/.well-known/openid-configuration`;
  const advice = location.document ? CHECK_DOCUMENT : CHECK_ISSUER;
  const document = await conversation
    .fetchObject('the discovery request', { url })
    .catch((error: unknown) => {
      const problem = toProviderFailure(error);
      if (problem.kind === 'provider_unreachable') throw problem;
      throw new ProviderFailure('invalid_answer', problem.message, { said: problem.said, advice });
    });

  const { data: metadata, error } = metadataSchema.safeParse(document);
  if (!metadata) {
    const fields = [...new Set(error.issues.map((issue) => String(issue.path[0])))].join(', ');
    throw new ProviderFailure('invalid_answer', `The discovery document has no usable ${fields}.`, {
      advice,
    });
  }
  // OpenID Connect Discovery §4.3: otherwise one host could speak for another's subjects.
  const named = comparable(metadata.issuer);
  if (named !== issuer && named !== location.otherIssuer) {
    throw new ProviderFailure('wrong_tenant', `The discovery document of ${issuer} names another issuer.`, {
      said: `issuer: ${metadata.issuer}`,
      advice:
        'Use the issuer that the document names. If the marketplace has a dedicated entry for this provider, you can use that entry instead.',
    });
  }
  // The browser goes there by itself, so the outbound door cannot refuse it.
  if (url.startsWith('https:') && new URL(metadata.authorization_endpoint).protocol !== 'https:') {
    throw new ProviderFailure(
      'invalid_answer',
      'The discovery document has an authorization_endpoint without https.',
    );
  }
  return metadata;
}
