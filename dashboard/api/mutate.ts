import type { AnyVariables, TypedDocumentNode } from 'urql';
import { client } from './client.js';
import { Rejection, rejectionOf, type Mistake } from './rejection.js';

interface MutateOptions {
  /** The queries on the screen do not run again: for one of many calls in a row. */
  isQuiet?: boolean;
}

/** Runs a mutation whose one field is aliased `payload`. Any failure, expected or not, is a `Rejection`. */
export async function mutate<Payload extends { errors: Mistake[] }, Variables extends AnyVariables>(
  document: TypedDocumentNode<{ payload: Payload }, Variables>,
  variables: NoInfer<Variables>,
  options: MutateOptions = {},
): Promise<Payload> {
  const { data, error } = await client.mutation(document, variables, options);
  if (!data) throw rejectionOf(error);
  if (data.payload.errors.length > 0) throw new Rejection(data.payload.errors);
  return data.payload;
}
