// A schema of its own, so that a user's token can never reach a field that is meant for admins.
import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { describeRootTypes } from '../kit/root-types.js';
import { limitAnswers } from '../limits/answer-size.js';
import { AccountMutationsResolver } from './mutations.js';
import { AccountSessionResolver, MeResolver } from './queries.js';

const ROOT_DESCRIPTIONS = {
  Query:
    'Queries for a user’s own account. Send the user’s access token as a ' +
    'Bearer token. The token must have the `account` scope.',
  Mutation:
    'Mutations for a user’s own account. Expected errors are returned as ' +
    'data, in the `errors` field of each payload.',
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
