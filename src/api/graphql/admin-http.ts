import { Router, type RequestHandler } from 'express';
import type { Runtime } from '../../model/runtime.js';
import { serveGraphql, type Admission } from './http.js';
import { shareOf, type Context } from './kit/context.js';
import { MAX_IMPORT_BYTES, MAX_REQUEST_BYTES } from './limits/documents.js';
import { senderOf, workOf } from './run.js';
import { schema } from './schema.js';

const toGraphiql: RequestHandler = (request, response, next) => {
  const isPageView = request.method === 'GET' && request.get('Accept')?.includes('text/html');
  if (isPageView && !request.query.query && !request.query.extensions) response.redirect('/graphiql');
  else next();
};

function admitAdmin(runtime: Runtime): Admission<Context> {
  return async (request) => {
    const sender = await senderOf(runtime, request);
    return {
      maxBytes: sender.caller ? MAX_IMPORT_BYTES : MAX_REQUEST_BYTES,
      run: (cost, execute) => shareOf(runtime, sender).request(workOf(runtime, sender, cost, execute)),
    };
  };
}

export async function graphqlRoutes(runtime: Runtime): Promise<Router> {
  return Router().all('/graphql', toGraphiql, await serveGraphql(runtime, schema, admitAdmin(runtime)));
}
