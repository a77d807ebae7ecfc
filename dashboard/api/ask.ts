import type { AnyVariables, TypedDocumentNode } from 'urql';
import { client } from './client.js';
import { Rejection, rejectionOf, type Mistake } from './rejection.js';

/** Runs a query once, for a form. Any failure is a `Rejection`, which names the fields if the API does. */
export async function ask<Data, Variables extends AnyVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const { data, error } = await client.query(document, variables);
  if (data && !error) return data;
  const mistakes = error?.graphQLErrors[0]?.extensions.mistakes as Mistake[] | undefined;
  throw mistakes ? new Rejection(mistakes) : rejectionOf(error);
}
