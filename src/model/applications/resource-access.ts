import { ID } from 'type-graphql';
import { Field, ObjectType } from '../kit/decorators.js';

/** Shared by the type and its input. */
export const ABOUT_ACCESS = {
  resourceId: 'A resource of the client’s application.',
  scopes: 'Scopes of that resource. A token gets all of them, unless the request names fewer.',
};

@ObjectType('A resource that a client may get tokens for with the grant CLIENT_CREDENTIALS.')
export class ResourceAccess {
  @Field(() => ID, ABOUT_ACCESS.resourceId)
  resourceId!: string;

  @Field(() => [String], ABOUT_ACCESS.scopes)
  scopes!: string[];
}
