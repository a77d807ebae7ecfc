import { ApolloServer, HeaderMap, type ApolloServerPlugin, type HTTPGraphQLRequest } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { Router, type Request, type RequestHandler, type Response } from 'express';
import type { Runtime } from '../../model/runtime.js';
import { PROBLEM_STATUS, type Problem } from '../../platform/errors/problem.js';
import { answerErrors } from '../../platform/http/app.js';
import { readText, toJsonFields, tooLarge } from '../../platform/http/body.js';
import { queryTextOf, requestIdOf } from '../../platform/http/request.js';
import { sendJson } from '../../platform/http/respond.js';
import { formatError, formatProblem } from './errors.js';
import { shareOf } from './kit/context.js';
import { checkLimits, isLoneImport, MAX_IMPORT_BYTES, MAX_REQUEST_BYTES } from './limits/documents.js';
import { PersistedQueries, WITHOUT_STORAGE } from './persisted-queries.js';
import { senderOf, workOf, type LimitedContext } from './run.js';
import { schema } from './schema.js';

/** Apollo's own `formatError` cannot see the request, and so not its id. */
const presentErrors: ApolloServerPlugin<LimitedContext> = {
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
  // Only an import may be large. A request with no text runs nothing, and its client may be asked to send the text.
  if (Buffer.byteLength(text) > MAX_REQUEST_BYTES && query != null && !isLoneImport(query))
    throw tooLarge(MAX_REQUEST_BYTES);
  if (typeof query === 'string' && query !== sent.query) parameters.set('query', (body.query = query));
  const headers = new HeaderMap();
  for (const [name, value] of Object.entries(request.headers)) headers.set(name, String(value));
  return {
    httpGraphQLRequest: { method, headers, body, search: method === 'GET' ? parameters.toString() : '' },
    cost: checkLimits(schema, query, sent.variables),
  };
}

function serve(runtime: Runtime, apollo: ApolloServer<LimitedContext>): RequestHandler {
  const persisted = new PersistedQueries();
  return async (request, response) => {
    const isPageView = request.method === 'GET' && request.get('Accept')?.includes('text/html');
    if (isPageView && !request.query.query && !request.query.extensions)
      return response.redirect('/graphiql');
    const sender = await senderOf(runtime, request);
    const text = await readText(request, sender.caller ? MAX_IMPORT_BYTES : MAX_REQUEST_BYTES);
    const { httpGraphQLRequest, cost } = prepare(request, text, persisted);
    const {
      status = 200,
      headers,
      body,
    } = await shareOf(runtime, sender).request(
      workOf(runtime, sender, cost, (context) =>
        apollo.executeHTTPGraphQLRequest({ httpGraphQLRequest, context: () => Promise.resolve(context) }),
      ),
    );
    if (body.kind !== 'complete')
      throw new Error('Apollo answered in parts, though the schema has no @defer.');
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

export async function graphqlRoutes(runtime: Runtime): Promise<Router> {
  const apollo = new ApolloServer<LimitedContext>({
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
  return Router().all('/graphql', serve(runtime, apollo), answerErrors(runtime.log, sendProblem));
}
