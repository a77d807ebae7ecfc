import type { GraphQLSchema } from 'graphql';

/** type-graphql makes Query, Mutation and Subscription itself, and has no option for their descriptions. */
export function describeRootTypes(schema: GraphQLSchema, descriptions: Record<string, string>): void {
  for (const [name, description] of Object.entries(descriptions)) {
    Object.assign(schema.getType(name) ?? {}, { description });
  }
}
