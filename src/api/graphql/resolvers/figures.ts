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

@ObjectType('Login counts.')
abstract class Tally {
  @Field(() => Int, 'The number of successful logins.')
  logins!: number;

  @Field(() => Int, 'The number of successful logins that created a new user.')
  signUps!: number;

  @Field(() => Int, 'The number of logins that failed or were cancelled.')
  failures!: number;
}

@ObjectType('Login statistics for one provider.')
class ProviderFigures extends Tally {
  @Field(() => Provider, 'The provider that these statistics are for.')
  provider!: Provider;
}

@ObjectType('Login statistics for one provider configuration. The configuration may have been deleted since.')
class ProviderConfigFigures extends ProviderFigures {
  @OptionalField(
    () => String,
    'The slug of the provider configuration. Null for logins recorded before ' +
      'version 0.3.0 that could belong to several configurations.',
  )
  slug!: string | null;

  @Field(
    () => String,
    'The provider configuration’s `displayName` or, if that is not set, the provider’s name.',
  )
  name!: string;
}

@ObjectType('Login statistics for one day.')
class DayFigures extends Tally {
  @Field(() => String, 'The day in UTC, as `YYYY-MM-DD`.')
  date!: string;

  @Field(() => [ProviderFigures], 'Login statistics for each provider, busiest first.')
  providers!: ProviderFigures[];

  providerConfigs!: ProviderConfigFigures[];
}

@ObjectType('The number of failed logins with one cause.')
class FailureFigures {
  @Field(() => String, 'The `error_code` that the application received, such as `ACCOUNT_EXISTS`.')
  cause!: string;

  @Field(() => Int, 'The number of logins that failed with this cause.')
  count!: number;
}

@ObjectType('An application’s login statistics for a period.')
class Figures extends Tally {
  @Field(() => [DayFigures], 'Login statistics for every day of the period, oldest first.')
  days!: DayFigures[];

  @Field(() => [ProviderFigures], 'Login statistics for each provider, busiest first.')
  providers!: ProviderFigures[];

  @Field(() => [ProviderConfigFigures], 'Login statistics for each provider configuration, busiest first.')
  providerConfigs!: ProviderConfigFigures[];

  @Field(() => [FailureFigures], 'The causes of failed logins, most common first.')
  failureCauses!: FailureFigures[];
}

@Resolver(() => Application)
export class FiguresResolver {
  @FieldResolver(
    () => Figures,
    'The application’s login statistics by day, by provider and by cause of ' +
      'failure. To count users, use `users { totalCount }`.',
  )
  async figures(
    @Root() application: Application,
    @OptionalArg(
      'days',
      () => Int,
      'The number of days to include, ending today. The default is 30 and the maximum is 366.',
    )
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
  @FieldResolver(
    () => [ProviderConfigFigures],
    'Login statistics for each provider configuration, busiest first.',
  )
  providerConfigs(
    @Root() day: DayFigures,
    @OptionalArg(
      'first',
      () => Int,
      'The number of provider configurations to return. By default, all are returned.',
    )
    first: number | null | undefined,
  ): ProviderConfigFigures[] {
    return day.providerConfigs.slice(0, parseInput(limitSchema, { first }).first ?? undefined);
  }
}
