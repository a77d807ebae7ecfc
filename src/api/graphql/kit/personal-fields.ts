import { isObjectType, type GraphQLSchema } from 'graphql';
import type { Context } from './context.js';

/** Gives each `PersonalField` its resolver. As a middleware of type-graphql, it would cost promises for every value. */
export function hidePersonalFields(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const { name, extensions } = field;
      if (!('hidden' in extensions)) continue;
      field.resolve = (source: Record<string, unknown>, _args, { access }: Context) =>
        access.ifReadable(source)?.[name] ?? extensions.hidden;
    }
  }
}
