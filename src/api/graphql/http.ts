// Serves a schema over HTTP. The admins' schema and the users' get the same limits and errors.
import { ApolloServer, HeaderMap, type ApolloServerPlugin, type HTTPGraphQLRequest } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import type { GraphQLSchema } from 'graphql';
import type { Runtime } from '../../model/runtime.js';
import { PROBLEM_STATUS, type Problem } from '../../platform/errors/problem.js';
import { answerErrors } from '../../platform/http/app.js';
import { readText, toJsonFields, tooLarge } from '../../platform/http/body.js';
import { queryTextOf, requestIdOf } from '../../platform/http/request.js';
import { sendJson } from '../../platform/http/respond.js';
import { formatError, formatProblem } from './errors.js';
import type { Context } from './kit/context.js';
import { checkLimits, mayBeLarge, MAX_REQUEST_BYTES } from './limits/documents.js';
import { PersistedQueries, WITHOUT_STORAGE } from './persisted-queries.js';
import type { Limited } from './run.js';

type Logged = Pick<Context, 'runtime' | 'requestId'>;

/** Recognises the caller before the body is read. */
export type Admission<Own extends Logged> = (request: Request) => Promise<{
  maxBytes: number;
  /** Runs the operation in the caller's share. */
  run: <Result>(cost: number, execute: (context: Limited<Own>) => Promise<Result>) => Promise<Result>;
}>;

/** Apollo's own `formatError` cannot see the request, and so not its id. */
const presentErrors: ApolloServerPlugin<Limited<Logged>> = {
  requestDidStart: () =>
    Promise.resolve({
      willSendResponse({ response, errors, contextValue: { runtime, requestId, answerSize } }) {
        if (answerSize.refusal) {
          const singleResult = { data: null, errors: [formatProblem(answerSize.refusal, requestId)] };
          response.body = { kind: 'single', singleResult };
          return Promise.resolve();
        }
        if (!errors || response.body.kind !== 'single') return Promise.resolve();
        const asApolloHasThem = response.body.singleResult.errors ?? [];
        const formatted = errors.map((error, index) => {
          const ours = formatError(error, runtime.log, requestId);
          return {
            ...ours,
            extensions: {
              code: asApolloHasThem[index]?.extensions?.code,
              ...ours.extensions,
              http: undefined,
            },
          };
        });
        response.body.singleResult.errors = formatted;
        // Clients and proxies act on these two by status: sign in again, or retry.
        const has = (code: string): boolean => formatted.some(({ extensions }) => extensions.code === code);
        if (has('UNAUTHENTICATED')) {
          response.http.status = PROBLEM_STATUS.UNAUTHENTICATED;
          response.http.headers.set('www-authenticate', 'Bearer realm="postern"');
        } else if (has('UNAVAILABLE')) {
          response.http.status = PROBLEM_STATUS.UNAVAILABLE;
          response.http.headers.set('retry-after', '1');
        }
        return Promise.resolve();
      },
    }),
};

function parseOrNull(json: string | null): unknown {
  try {
    return JSON.parse(json ?? 'null');
  } catch {
    // Apollo reports it.
    return null;
  }
}

/** The request as Apollo takes it, with the text of a persisted query filled in, and its cost. */
function prepare(
  schema: GraphQLSchema,
  request: Request,
  text: string,
  persisted: PersistedQueries,
): { httpGraphQLRequest: HTTPGraphQLRequest; cost: number } {
  const { method } = request;
  const body = toJsonFields(request, text);
  const parameters = new URLSearchParams(queryTextOf(request));
  const sent =
    method === 'GET'
      ? {
          query: parameters.get('query'),
          variables: parseOrNull(parameters.get('variables')),
          extensions: parseOrNull(parameters.get('extensions')),
        }
      : body;
  const query = persisted.resolve(sent.query, sent.extensions);
  // Only an import or a configuration file may be large. A request with no text runs nothing, and its client may be asked to send the text.
  if (Buffer.byteLength(text) > MAX_REQUEST_BYTES && query != null && !mayBeLarge(query))
    throw tooLarge(MAX_REQUEST_BYTES);
  if (typeof query === 'string' && query !== sent.query) parameters.set('query', (body.query = query));
  const headers = new HeaderMap();
  for (const [name, value] of Object.entries(request.headers)) headers.set(name, String(value));
  return {
    httpGraphQLRequest: { method, headers, body, search: method === 'GET' ? parameters.toString() : '' },
    cost: checkLimits(schema, query, sent.variables),
  };
}

function serve<Own extends Logged>(
  schema: GraphQLSchema,
  apollo: ApolloServer<Limited<Own>>,
  admit: Admission<Own>,
): RequestHandler {
  const persisted = new PersistedQueries();
  return async (request, response) => {
    const { maxBytes, run } = await admit(request);
    const { httpGraphQLRequest, cost } = prepare(
      schema,
      request,
      await readText(request, maxBytes),
      persisted,
    );
    const {
      status = 200,
      headers,
      body,
    } = await run(cost, (context) =>
      apollo.executeHTTPGraphQLRequest({ httpGraphQLRequest, context: () => Promise.resolve(context) }),
    );
    if (body.kind !== 'complete')
      throw new Error('Apollo returned a chunked response, but the schema has no @defer.');
    for (const [name, value] of headers) response.setHeader(name, value);
    response.status(status).setHeader('Cache-Control', 'no-store').end(body.string);
  };
}

function sendProblem(response: Response, problem: Problem): void {
  sendJson(
    response,
    problem.status,
    { errors: [formatProblem(problem, requestIdOf(response.req))] },
    problem.headers,
  );
}

export async function serveGraphql<Own extends Logged>(
  runtime: Runtime,
  schema: GraphQLSchema,
  admit: Admission<Own>,
): Promise<[RequestHandler, ErrorRequestHandler]> {
  const apollo = new ApolloServer<Limited<Own>>({
    schema,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // It would refuse the plain GETs that some clients send. A GET changes nothing, and a POST needs the CSRF token.
    csrfPrevention: false,
    persistedQueries: WITHOUT_STORAGE,
    logger: runtime.log,
    plugins: [
      presentErrors,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  return [serve(schema, apollo, admit), answerErrors(runtime.log, sendProblem)];
}
