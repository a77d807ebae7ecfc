import { Ctx, Query, Resolver } from 'type-graphql';
import { needsSetup } from '../../../domain/access/admins.js';
import { EVENT_TYPES } from '../../../model/events/event.js';
import { Field, FieldResolver, ObjectType, OptionalField } from '../../../model/kit/decorators.js';
import type { Context } from '../kit/context.js';

@ObjectType('This installation of Postern.')
class Server {
  @Field(() => String, 'The public URL of the API. It is also the issuer of Postern’s tokens.')
  apiUrl!: string;

  @Field(() => String, 'The public URL of the gate, the service that browsers visit to sign in.')
  gateUrl!: string;

  @OptionalField(
    () => String,
    'The URL of the demo application. Null unless Postern was started with `postern dev`.',
  )
  demoUrl!: string | null;

  @Field(() => [String], 'The names of all event types.')
  eventTypes!: readonly string[];

  @Field(
    () => Boolean,
    'Whether admins must use two-factor authentication. If true, an admin ' +
      'can do nothing else until they have set it up.',
  )
  requiresTotp!: boolean;
}

@Resolver(() => Server)
export class ServerResolver {
  @Query(() => Server, { description: 'Information about this installation. No authentication is required.' })
  server(@Ctx() { runtime: { settings } }: Context): Server {
    const { apiUrl, gateUrl, sandboxUrl, requireTotp } = settings;
    return {
      apiUrl,
      gateUrl,
      demoUrl: sandboxUrl ?? null,
      eventTypes: EVENT_TYPES,
      requiresTotp: requireTotp,
    };
  }

  @FieldResolver(
    () => Boolean,
    'Whether the installation has no admin yet. To create the first ' +
      'admin, open the set-up link that Postern prints.',
  )
  needsSetup(@Ctx() { runtime }: Context): Promise<boolean> {
    return needsSetup(runtime);
  }
}
