// The step of a login's report that says which groups were found, and why others were not.
import type { ProviderTokens, UpstreamLogin } from '../contract.js';
import { isVerdict } from '../kit/provider-failure.js';
import { shorten, toLine } from '../kit/text.js';
import type { FoundGroups } from './memberships.js';
import type { Report } from './report.js';

const MAX_LISTED = 30;
const MAX_NAME_LENGTH = 120;

/** Names that differ from a missing one only in letter case come first, since the list may be cut. */
function describeSent(sent: string[], missing: string[]): string {
  if (sent.length === 0) return 'The provider sent no groups.';
  const lookalikes = new Set(missing.map((name) => name.toLowerCase()));
  const isLookalike = (name: string): boolean => lookalikes.has(name.toLowerCase());
  const names = [...new Set([...sent.filter(isLookalike), ...sent])];
  const listed = names.slice(0, MAX_LISTED).map((name) => `"${shorten(toLine(name), MAX_NAME_LENGTH)}"`);
  const rest = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  const advice = sent.some(isLookalike) ? ' Group names are case-sensitive.' : '';
  return `The provider sent ${listed.join(', ')}${rest}.${advice}`;
}

/** A refusal means no groups. An outage fails the login, since it must not pass for an answer. */
export async function reportGroups(
  report: Report,
  { groups: wanted = [], isTest }: UpstreamLogin,
  { tokens, finding }: { tokens: ProviderTokens; finding: Promise<FoundGroups> },
): Promise<string[]> {
  const { names, sent, caveat } = await finding.catch((error: unknown): FoundGroups => {
    if (!isVerdict(error)) throw error;
    return {
      names: [],
      sent: [],
      caveat: `${report.explain(error)} Check the scopes and the app’s permissions.`,
    };
  });
  const missing = wanted.filter((name) => !names.includes(name));
  const sentences = [
    `Found ${names.length} of ${wanted.length}${names.length > 0 ? `: ${names.join(', ')}` : ''}.`,
    missing.length > 0 && isTest && describeSent(sent, missing),
    missing.length > 0 && caveat,
    tokens.refreshToken === null &&
      tokens.expiresIn !== null &&
      'The provider sent no refresh token, so the user loses these groups once the access token can no longer confirm them.',
  ];
  report.end(sentences.filter(Boolean).join(' '), names.length > 0 ? 'passed' : 'inconclusive');
  return names;
}
