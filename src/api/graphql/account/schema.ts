// A schema of its own, so that a user's token can never reach a field that is meant for admins.
import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { describeRootTypes } from '../kit/root-types.js';
import { limitAnswers } from '../limits/answer-size.js';
import { AccountMutationsResolver } from './mutations.js';
import { AccountSessionResolver, MeResolver } from './queries.js';

const ROOT_DESCRIPTIONS = {
  Query: 'A user’s own account. Send their access token, with the scope `account`, as a Bearer token.',
  Mutation:
    'Changes to a user’s own account. Expected failures come back as data, in each payload’s `errors`.',
};

function buildSchema(): GraphQLSchema {
  const built = buildSchemaSync({
    validate: false,
    resolvers: [MeResolver, AccountSessionResolver, AccountMutationsResolver],
  });
  describeRootTypes(built, ROOT_DESCRIPTIONS);
  limitAnswers(built);
  return built;
}

export const accountSchema = buildSchema();
