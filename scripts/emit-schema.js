// Writes the GraphQL schemas from the built resolvers.
import { writeFileSync } from 'node:fs';
import { lexicographicSortSchema, printSchema } from 'graphql';

/** @type {typeof import('../src/api/graphql/schema.js')} */
const { schema } = await import(new URL('../dist/src/api/graphql/schema.js', import.meta.url).href);
/** @type {typeof import('../src/api/graphql/account/schema.js')} */
const { accountSchema } = await import(
  new URL('../dist/src/api/graphql/account/schema.js', import.meta.url).href
);

const notice = '# Generated from the resolvers by `npm run generate`.';
for (const [file, built] of Object.entries({
  'schema.graphql': schema,
  'schema.account.graphql': accountSchema,
}))
  writeFileSync(file, `${notice}\n\n${printSchema(lexicographicSortSchema(built))}\n`);
