import { ABOUT } from '../../../../model/events/webhook.js';
import { Field, InputType, OptionalField } from '../../../../model/kit/decorators.js';

@InputType('The settings of a new webhook.')
export class CreateWebhookInput {
  @Field(() => String, ABOUT.url)
  url!: string;

  @Field(() => [String], ABOUT.events)
  events!: string[];

  @OptionalField(() => String, ABOUT.description)
  description?: string | null;
}

@InputType('Changes to a webhook. Omitted fields keep their values.')
export class UpdateWebhookInput {
  @OptionalField(() => String, ABOUT.url)
  url?: string | null;

  @OptionalField(() => [String], ABOUT.events)
  events?: string[] | null;

  @OptionalField(() => String, ABOUT.description)
  description?: string | null;

  @OptionalField(() => Boolean, ABOUT.isEnabled)
  isEnabled?: boolean | null;
}
