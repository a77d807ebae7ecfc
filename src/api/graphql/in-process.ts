import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import type { Request } from 'express';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { Runtime } from '../../model/runtime.js';
import { unauthenticated } from '../../platform/errors/problem.js';
import { shareOf } from './kit/context.js';
import { estimate } from './limits/cost.js';
import { senderOf, withinLimit, workOf } from './run.js';
import { schema } from './schema.js';

/** Runs a typed operation as one caller. What a resolver throws, it throws. */
export type Run = <Data, Variables extends Record<string, unknown>>(
  operation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
) => Promise<Data>;

/** All that the REST layer sees of the API. */
export interface InProcessGraphql {
  schema: GraphQLSchema;
  /** Refuses a request that is not signed in. With `applicationId`, every other application looks missing. */
  signIn(request: Request, applicationId?: string): Promise<Run>;
}

/** Only our own documents are compiled to JavaScript, and never a caller's. */
const compiled = new LRUCache<DocumentNode, CompiledQuery>({
  max: 100,
  memoMethod(document) {
    const query = compileQuery(schema, document);
    if (!isCompiledQuery(query))
      throw new Error(`An operation failed to compile: ${query.errors?.[0]?.message}`);
    return query;
  },
});

export function inProcessGraphql(runtime: Runtime): InProcessGraphql {
  return {
    schema,
    async signIn(request, applicationId) {
      const sender = await senderOf(runtime, request, applicationId);
      if (!sender.caller) throw unauthenticated();
      return async <Data, Variables extends Record<string, unknown>>(
        document: TypedDocumentNode<Data, Variables>,
        variableValues: Variables,
      ) => {
        const { cost } = estimate(schema, document, variableValues);
        const { data, errors: [error] = [] } = await shareOf(runtime, sender).request(
          workOf(runtime, sender, cost, (context) =>
            withinLimit(context, compiled.memo(document).query(undefined, context, variableValues)),
          ),
        );
        if (error) throw error.originalError ?? error;
        return data as Data;
      };
    },
  };
}
