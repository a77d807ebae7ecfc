// The `config` commands with --url, as a client of the GraphQL API.
import type { Applied } from '../../src/domain/configuration/apply.js';
import { joinConfigurations } from '../../src/domain/configuration/file/write.js';
import { errorCode } from '../../src/platform/errors/error-code.js';
import { OperatorError } from '../../src/platform/errors/operator-error.js';
import { invalid, type Mistake } from '../../src/platform/errors/problem.js';
import { isLoopbackHost } from '../../src/platform/private-hosts.js';
import { InvalidValue, origin } from '../../src/platform/settings/values.js';
import type { Target } from './target.js';

const APPLY = `mutation ($document: String!, $variables: JSONObject, $dryRun: Boolean, $prune: Boolean) {
  result: applyConfiguration(document: $document, variables: $variables, dryRun: $dryRun, prune: $prune) {
    errors { field message }
    plan {
      changes { action applicationId applicationName kind label fields { name before after isSecret } }
      impact { lockedOutUsers usersWithoutProvider endedSessions revokedConnections }
      warnings
    }
    secrets { applicationId kind label objectId secret }
  }
}`;
const EXPORT = 'query ($id: ID!) { result: application(id: $id) { configuration } }';
const LIST =
  'query ($after: String) { result: applications(first: 100, after: $after) { nodes { id } pageInfo { hasNextPage endCursor } } }';

interface ApplicationPage {
  nodes: { id: string }[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

function originOf(typed: string): string {
  try {
    const url = new URL(origin(typed));
    if (url.protocol === 'https:' || isLoopbackHost(url.hostname)) return url.origin;
    throw new InvalidValue(
      'must use https unless it is on loopback, because the key and secrets are sent to it.',
    );
  } catch (error) {
    throw error instanceof InvalidValue ? new OperatorError(`--url ${error.message}`) : error;
  }
}

/** GraphQL spells an enum's values in capitals. */
function withStoredEnums(name: string, value: unknown): unknown {
  return (name === 'action' || name === 'kind') && typeof value === 'string' ? value.toLowerCase() : value;
}

function parseAnswer<Result>(
  text: string,
): { data?: { result: Result }; errors?: { message: string }[] } | null {
  try {
    return JSON.parse(text, withStoredEnums) as ReturnType<typeof parseAnswer<Result>>;
  } catch {
    return null;
  }
}

export function serverTarget(typedUrl: string, key: string | undefined): Target {
  const url = originOf(typedUrl);
  if (!key) throw new OperatorError('--url needs POSTERN_KEY: an API key, or the server’s management key.');

  async function ask<Result>(query: string, variables: object): Promise<Result> {
    const [status, text] = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
      // A redirect would take the secrets elsewhere.
      redirect: 'manual',
    })
      .then(async (response) => [response.status, await response.text()] as const)
      .catch((error: Error) => {
        throw new OperatorError(`${url} did not respond (${errorCode(error.cause) ?? error.message}).`);
      });
    if (status === 401) throw new OperatorError(`${url} does not accept the key in POSTERN_KEY.`);
    const { data, errors } = parseAnswer<Result>(text) ?? {};
    if (errors?.[0]) throw new OperatorError(`${url} refused the request: ${errors[0].message}`);
    if (!data)
      throw new OperatorError(
        `${url} returned status ${status} with a response that is not from Postern’s API. Check --url.`,
      );
    return data.result;
  }

  async function applicationIds(after: string | null = null): Promise<string[]> {
    const { nodes, pageInfo } = await ask<ApplicationPage>(LIST, { after });
    return [
      ...nodes.map(({ id }) => id),
      ...(pageInfo.hasNextPage ? await applicationIds(pageInfo.endCursor) : []),
    ];
  }

  return {
    async export(applicationId) {
      const files: string[] = [];
      for (const id of applicationId ? [applicationId] : (await applicationIds()).sort()) {
        const application = await ask<{ configuration: string } | null>(EXPORT, { id });
        if (!application) throw new OperatorError(`There is no application ${id} that this key can read.`);
        files.push(application.configuration);
      }
      return joinConfigurations(files);
    },

    async apply(request) {
      const variables = { ...request, variables: Object.fromEntries(request.variables) };
      const { errors, ...applied } = await ask<Applied & { errors: Mistake[] }>(APPLY, variables);
      if (errors.length > 0) throw invalid(...errors);
      return applied;
    },
  };
}
