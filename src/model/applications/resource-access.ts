import { ID } from 'type-graphql';
import { Field, ObjectType } from '../kit/decorators.js';

/** Shared by the type and its input. */
export const ABOUT_ACCESS = {
  resourceId: 'The ID of a resource in the client’s application.',
  scopes:
    'The resource’s scopes that the client can get. A token has all of ' +
    'these scopes unless the token request asks for fewer.',
};

@ObjectType(
  'A resource that a machine-to-machine client can get tokens for with the client credentials grant.',
)
export class ResourceAccess {
  @Field(() => ID, ABOUT_ACCESS.resourceId)
  resourceId!: string;

  @Field(() => [String], ABOUT_ACCESS.scopes)
  scopes!: string[];
}
