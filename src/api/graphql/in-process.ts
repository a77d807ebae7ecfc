import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import type { Request } from 'express';
import type { GraphQLSchema } from 'graphql';
import type { Runtime } from '../../model/runtime.js';
import { unauthenticated } from '../../platform/errors/problem.js';
import { shareOf } from './kit/context.js';
import { estimate } from './limits/cost.js';
import { executeWith, senderOf, workOf } from './run.js';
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
            executeWith({ schema, document, variableValues }, context),
          ),
        );
        if (error) throw error.originalError ?? error;
        return data as Data;
      };
    },
  };
}
