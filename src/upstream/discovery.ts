import { z } from 'zod';
import type { Conversation } from './conversation.js';
import { Problem, toProblem } from './problem.js';
import { parseWebUrl, withoutLastSlash } from './text.js';

const address = z
  .string()
  .max(2048)
  .refine((text) => parseWebUrl(text) !== undefined);
const optionalAddress = address.optional().catch(undefined);
const names = z.array(z.string().max(256)).max(500).optional().catch(undefined);

const metadataSchema = z.object({
  issuer: z.string().max(2048),
  authorization_endpoint: address,
  token_endpoint: address,
  jwks_uri: optionalAddress,
  userinfo_endpoint: optionalAddress,
  revocation_endpoint: optionalAddress,
  scopes_supported: names,
  prompt_values_supported: names,
  code_challenge_methods_supported: names,
  token_endpoint_auth_methods_supported: names,
  id_token_signing_alg_values_supported: names,
  authorization_response_iss_parameter_supported: z.boolean().catch(false),
});
export type Metadata = z.infer<typeof metadataSchema>;

const CHECK_ISSUER = 'Check the issuer in the settings: it must serve /.well-known/openid-configuration.';

export async function downloadMetadata(conversation: Conversation, issuer: string): Promise<Metadata> {
  const url = `${issuer}/.well-known/openid-configuration`;
  const document = await conversation
    .fetchObject('the discovery request', { url })
    .catch((error: unknown) => {
      const problem = toProblem(error);
      if (problem.kind === 'provider_unreachable') throw problem;
      throw new Problem('invalid_answer', problem.message, { said: problem.said, advice: CHECK_ISSUER });
    });

  const { data: metadata, error } = metadataSchema.safeParse(document);
  if (!metadata) {
    const fields = [...new Set(error.issues.map((issue) => String(issue.path[0])))].join(', ');
    throw new Problem('invalid_answer', `The discovery document has no usable ${fields}.`, {
      advice: CHECK_ISSUER,
    });
  }
  // OpenID Connect Discovery §4.3: otherwise one host could speak for another's subjects.
  if (withoutLastSlash(parseWebUrl(metadata.issuer)?.href ?? '') !== issuer) {
    throw new Problem('wrong_tenant', `The discovery document at ${issuer} names another issuer.`, {
      said: `issuer: ${metadata.issuer}`,
      advice: 'Use the issuer that the document names, or the marketplace entry made for this provider.',
    });
  }
  // The browser goes there by itself, so the outbound door cannot refuse it.
  if (issuer.startsWith('https:') && new URL(metadata.authorization_endpoint).protocol !== 'https:') {
    throw new Problem(
      'invalid_answer',
      'The discovery document has an authorization_endpoint without https.',
    );
  }
  return metadata;
}
