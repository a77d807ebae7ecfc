import { Args, ArgsType, Ctx, ID, Resolver, Root, Subscription } from 'type-graphql';
import { z } from 'zod';
import { EventFeed } from '../../../domain/events/feed.js';
import { searchEvents } from '../../../domain/users/search.js';
import { Application } from '../../../model/applications/application.js';
import {
  Actor,
  dataOf,
  Event,
  EVENT_TYPES,
  namingClient,
  type EventData,
} from '../../../model/events/event.js';
import { FieldResolver, IdArg, OptionalField, OptionalFieldResolver } from '../../../model/kit/decorators.js';
import { DateTime, JsonObject } from '../../../model/kit/scalars.js';
import { User } from '../../../model/users/user.js';
import { asParent, type List } from '../../../model/lists.js';
import { idText, parseId, parseInput, text } from '../../../platform/input.js';
import { allOf, sql } from '../../../platform/sql.js';
import type { Context } from '../kit/context.js';
import { findPage, PageArgs, pageTypeOf, type Page } from '../kit/page.js';

const EventPage = pageTypeOf(Event, 'events');

@ArgsType()
class EventsArgs extends PageArgs {
  @OptionalField(() => String, 'Returns only events of this type, such as `login.failed`.')
  type?: string | null;

  @OptionalField(() => ID, 'Returns only events about the user with this ID.')
  userId?: string | null;

  @OptionalField(
    () => String,
    'Returns only events about users who match this text, and failed logins with this email ' +
      'address. Users match as they do for the `search` argument of `users`.',
  )
  userSearch?: string | null;

  @OptionalField(
    () => ID,
    'Returns only events whose `data` has this `client_id`. The client can be a third-party client.',
  )
  clientId?: string | null;

  @OptionalField(() => ID, 'Returns only events caused by the admin, key or user with this ID.')
  actorId?: string | null;

  @OptionalField(() => String, 'Returns only the failed login with this error reference.')
  reference?: string | null;

  @OptionalField(() => DateTime, 'Returns only events at or after this time.')
  since?: Date | null;

  @OptionalField(() => DateTime, 'Returns only events before this time.')
  until?: Date | null;
}

const moment = z
  .date()
  .min(new Date(0), 'Must be after 1970.')
  .max(new Date('9999-01-01'), 'Is too far in the future.');

const filterSchema = z.object({
  type: text(100).pipe(z.enum(EVENT_TYPES, 'Must be an event type, such as login.failed.')).nullish(),
  userId: idText.nullish(),
  userSearch: text(255).nullish(),
  clientId: text(8192)
    .transform((id) => parseId(id) ?? id)
    .nullish(),
  actorId: idText.nullish(),
  reference: text(100).toLowerCase().nullish(),
  since: moment.nullish(),
  until: moment.nullish(),
});

@Resolver(() => Event)
export class EventResolver {
  @FieldResolver(() => Actor, 'The admin, key, user or system that caused the event.')
  actor(@Root() event: Event): Actor {
    return { type: event.actorType, id: event.actorId, name: event.actorName };
  }

  @FieldResolver(() => JsonObject, 'The event’s details, in the form that webhooks receive.')
  data(@Root() event: Event): EventData {
    return dataOf(event);
  }

  @OptionalFieldResolver(
    () => User,
    'The user that the event is about. Null if there is no such user or the user was deleted.',
  )
  async user(@Root() event: Event, @Ctx() { loaders }: Context): Promise<User | null> {
    return event.userId ? loaders.byId(User).load(event.userId) : null;
  }

  @Subscription(() => Event, {
    description:
      'Streams an application’s events as they happen. The subscription ends ' +
      'when the caller loses access to the application.',
    subscribe: async ({ args, context }: { args: { applicationId: string }; context: Context }) => {
      const application = await context.access.application(args.applicationId, 'read');
      return new EventFeed(context.runtime.broadcast, application.id, async () => {
        context.loaders.clear();
        await context.access.require('read', application.id);
      });
    },
  })
  events(
    @IdArg('applicationId', 'The ID of the application.') _applicationId: string,
    @Root() eventId: string,
    @Ctx() context: Context,
  ): Promise<Event> {
    return context.access.load(Event, eventId, 'read');
  }
}

@Resolver(() => Application)
export class ApplicationEventsResolver {
  @FieldResolver(() => EventPage, 'The application’s audit log.')
  async events(
    @Root() application: Application,
    @Args(() => EventsArgs) args: EventsArgs,
    @Ctx() { access, loaders }: Context,
  ): Promise<Page<Event>> {
    await access.require('read', application.id);
    const { type, userId, userSearch, clientId, actorId, reference, since, until } = parseInput(
      filterSchema,
      args,
    );
    const filters = allOf(
      type && sql`type = ${type}`,
      userId && sql`user_id = ${userId}`,
      clientId != null && namingClient(clientId),
      actorId && sql`actor_id = ${actorId}`,
      reference != null && sql`reference = ${reference}`,
      since && sql`created_at >= ${since}`,
      until && sql`created_at < ${until}`,
    );
    const list: List<Event> = {
      entity: Event,
      parent: asParent(application),
      where: ({ id }) => sql`application_id = ${id} and ${filters}`,
      search: userSearch ? ({ id }) => searchEvents(id, userSearch) : undefined,
    };
    return findPage(loaders, list, args);
  }
}
