import { z } from 'zod';
import { flag, optionalText, requiredText } from '../../platform/input.js';
import { isLoopback } from '../applications/redirect-uris.js';
import { slugList } from '../providers/slug-list.js';
import { SCOPES } from '../tokens/requests/scopes.js';
import { canonicalUrl } from '../tokens/requests/target.js';

export const MAX_RESOURCE_SCOPES = 50;
const MAX_URL_LENGTH = 800;

/** RFC 8707 §2 */
function urlMistake(url: string): string | null {
  if (!canonicalUrl(url) || !/^https?:\/\/[^/]/i.test(url) || url.includes('\\'))
    return 'Must be an absolute URL with no spaces, such as https://mcp.example.com/mcp.';
  const { protocol, username, password } = new URL(url);
  if (url.includes('#')) return 'Must not have a fragment.';
  if (username || password) return 'Must not contain a username or password.';
  return protocol === 'http:' && !isLoopback(url)
    ? 'Must use https, unless its host is localhost or a loopback IP address.'
    : null;
}

const url = requiredText(MAX_URL_LENGTH).pipe(
  z.string().superRefine((given, context) => {
    const mistake = urlMistake(given);
    if (mistake) context.addIssue(mistake);
  }),
);

const scope = z.object({
  // RFC 6749 §3.3, less the comma, at which `scope` is split too.
  name: requiredText(100)
    .regex(/^[!#-+\--[\]-~]*$/, 'Use only ASCII, with no spaces, commas, double quotes or backslashes.')
    .refine(
      (name) => !SCOPES.includes(name),
      `Must not be one of the standard scopes: ${SCOPES.join(', ')}.`,
    ),
  description: optionalText(200).default(null),
});

export const updateResourceSchema = z
  .object({
    url,
    name: requiredText(100),
    scopes: z
      .array(scope, 'Must be a list.')
      .max(MAX_RESOURCE_SCOPES, `Must have at most ${MAX_RESOURCE_SCOPES} entries.`)
      .superRefine((scopes, context) => {
        const seen = new Set<string>();
        scopes.forEach(({ name }, index) => {
          if (seen.has(name))
            context.addIssue({
              code: 'custom',
              path: [index],
              message: 'A scope with this name already exists.',
            });
          seen.add(name);
        });
      }),
    allowOutsideClients: flag,
    providers: slugList,
  })
  .partial();

export const createResourceSchema = updateResourceSchema.required({ url: true, name: true });
