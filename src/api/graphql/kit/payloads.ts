// What payloads share, so that a client's cache hears of every object that a mutation changed.
import type { Constructor } from '@mikro-orm/core';
import { ID, UseMiddleware, type MiddlewareFn } from 'type-graphql';
import { Application } from '../../../model/applications/application.js';
import { ObjectType, OptionalField } from '../../../model/kit/decorators.js';
import { toNodeId } from '../../../model/kit/node.js';
import type { Row } from '../../../model/kit/row.js';
import { User } from '../../../model/users/user.js';
import type { Context } from './context.js';
import { Payload } from './mutation.js';

/** An object that is read after the mutation, and only if it is selected. */
export type Later<Value> = () => Promise<Value | null>;

const readNow: MiddlewareFn = async (_data, next) => ((await next()) as Later<unknown> | undefined)?.();

export function LaterField(type: () => object, description: string): PropertyDecorator {
  return (target, property) => {
    UseMiddleware(readNow)(target, property);
    OptionalField(type, `${description} Null if the caller lacks the \`read\` permission.`)(target, property);
  };
}

export function later<Entity extends Row>(
  { access, loaders }: Context,
  entity: Constructor<Entity>,
  { id, applicationId }: { id: string; applicationId: string },
): Later<Entity> {
  return async () => ((await access.mayRead(applicationId)) ? loaders.byId(entity).load(id) : null);
}

export function ChangedApplication(): PropertyDecorator {
  return LaterField(() => Application, 'The application after the change.');
}

export function changedApplication(
  context: Context,
  id: string | null,
): { application?: Later<Application> } {
  return id ? { application: later(context, Application, { id, applicationId: id }) } : {};
}

export function ChangedUser(): PropertyDecorator {
  return LaterField(() => User, 'The affected user after the change.');
}

export function changedUser(
  context: Context,
  { userId, applicationId }: { userId: string; applicationId: string },
): { user: Later<User> } {
  return { user: later(context, User, { id: userId, applicationId }) };
}

@ObjectType('The result of a deletion.')
export abstract class DeletionPayload extends Payload {
  @OptionalField(() => ID, 'The ID of the deleted object.')
  deletedId?: string;

  @OptionalField(
    () => ID,
    'The `nodeId` of the deleted object. Use it to remove the object from a client-side cache.',
  )
  deletedNodeId?: string;
}

export function deleted({ id, constructor }: { id: string }): { deletedId: string; deletedNodeId: string } {
  return { deletedId: id, deletedNodeId: toNodeId(constructor.name, id) };
}

@ObjectType('The result of deleting something from an application.')
export abstract class DeletionFromApplicationPayload extends DeletionPayload {
  @ChangedApplication()
  application?: Later<Application>;
}
