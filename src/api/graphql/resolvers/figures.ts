import { Ctx, Int, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { figuresOf } from '../../../domain/figures/figures.js';
import { Application } from '../../../model/applications/application.js';
import {
  Field,
  FieldResolver,
  ObjectType,
  OptionalArg,
  OptionalField,
} from '../../../model/kit/decorators.js';
import { parseInput, wholeNumber } from '../../../platform/input.js';
import type { Context } from '../kit/context.js';
import { Provider } from './providers/provider.js';

@ObjectType('Logins, counted.')
abstract class Tally {
  @Field(() => Int, 'Logins that succeeded.')
  logins!: number;

  @Field(() => Int, 'Those of the logins that created a user.')
  signUps!: number;

  @Field(() => Int, 'Logins that failed or were cancelled.')
  failures!: number;
}

@ObjectType('The logins at one provider.')
class ProviderFigures extends Tally {
  @Field(() => Provider, 'The provider.')
  provider!: Provider;
}

@ObjectType('The logins through one provider configuration, which may have been deleted since.')
class ProviderConfigFigures extends ProviderFigures {
  @OptionalField(() => String, 'Its slug. Null for logins from before 0.3.0 that could belong to several.')
  slug!: string | null;

  @Field(() => String, 'Its `displayName`, or else the name of its provider.')
  name!: string;
}

@ObjectType('The logins of one day.')
class DayFigures extends Tally {
  @Field(() => String, 'The day in UTC, as `YYYY-MM-DD`.')
  date!: string;

  @Field(() => [ProviderFigures], 'By provider, busiest first.')
  providers!: ProviderFigures[];

  providerConfigs!: ProviderConfigFigures[];
}

@ObjectType('The failed logins that share a cause.')
class FailureFigures {
  @Field(() => String, 'The `error_code` that the application was given, such as `ACCOUNT_EXISTS`.')
  cause!: string;

  @Field(() => Int, 'How many failed for it.')
  count!: number;
}

@ObjectType('The logins of an application over a period.')
class Figures extends Tally {
  @Field(() => [DayFigures], 'Every day of the period, oldest first.')
  days!: DayFigures[];

  @Field(() => [ProviderFigures], 'By provider, busiest first.')
  providers!: ProviderFigures[];

  @Field(() => [ProviderConfigFigures], 'By provider configuration, busiest first.')
  providerConfigs!: ProviderConfigFigures[];

  @Field(() => [FailureFigures], 'The causes of failure, commonest first.')
  failureCauses!: FailureFigures[];
}

@Resolver(() => Application)
export class FiguresResolver {
  @FieldResolver(
    () => Figures,
    'Logins by day and provider, and failures. `users { totalCount }` counts users.',
  )
  async figures(
    @Root() application: Application,
    @OptionalArg('days', () => Int, 'How many days, ending today: 30 by default, 366 at most.')
    days: number | null | undefined,
    @Ctx() { runtime, access, loaders }: Context,
  ): Promise<Figures> {
    await access.require('read', application.id);
    return figuresOf(runtime, loaders, application.id, days);
  }
}

const limitSchema = z.object({ first: wholeNumber(1, 1000).nullish() });

@Resolver(() => DayFigures)
export class DayFiguresResolver {
  @FieldResolver(() => [ProviderConfigFigures], 'By provider configuration, busiest first.')
  providerConfigs(
    @Root() day: DayFigures,
    @OptionalArg('first', () => Int, 'How many of them. By default, all.') first: number | null | undefined,
  ): ProviderConfigFigures[] {
    return day.providerConfigs.slice(0, parseInput(limitSchema, { first }).first ?? undefined);
  }
}
