import type { FailureCause, StepName, StepStatus } from '../../upstream/contract.js';
import {
  DeprecatedField,
  describedEnum,
  Field,
  ObjectType,
  OptionalField,
  type EnumValue,
} from '../kit/decorators.js';
import { DateTime } from '../kit/scalars.js';

const TestKind = describedEnum('TestKind', 'How a configuration was tested.', {
  login: 'By a real login in a browser.',
  check: 'By `checkProvider`, with no browser.',
});

const TestStatus = describedEnum<StepStatus>('TestStatus', 'How a test, or one of its steps, ended.', {
  passed: 'It worked.',
  failed: 'It did not work.',
  skipped: 'It was not reached, or this provider has no such step.',
  inconclusive: 'The provider’s answer does not tell.',
});

const TestStepName = describedEnum<StepName>('TestStepName', 'The steps of a login or a check.', {
  discovery: 'Reading the provider’s metadata.',
  keys: 'Reading its signing keys.',
  credentials: 'Trying the client id and secret.',
  redirect: 'Sending the browser to the provider.',
  callback: 'The browser’s return.',
  token_exchange: 'Exchanging the code for tokens.',
  id_token: 'Verifying the ID token.',
  profile: 'Reading who signed in.',
  groups: 'Looking for the configuration’s groups.',
});

const TestFailureCause = describedEnum<FailureCause>('TestFailureCause', 'The likely cause of a failure.', {
  cancelled: 'The person cancelled at the provider.',
  restricted: 'The account is outside what the settings allow.',
  wrong_credentials: 'The client id or secret is wrong.',
  secret_id_for_value: 'The secret’s id was pasted in place of its value.',
  unregistered_callback: 'The callback URL is not registered at the provider.',
  missing_scope: 'A scope is missing or not allowed.',
  wrong_tenant: 'The tenant or issuer is not the right one.',
  clock_skew: 'This server’s clock and the provider’s disagree.',
  provider_unreachable: 'The provider did not answer.',
  provider_refused: 'The provider refused for another reason.',
  invalid_answer: 'The provider’s answer could not be read or verified.',
});

@ObjectType('One step of a test.')
class TestStep {
  @Field(() => TestStepName, 'Which step.')
  name!: StepName;

  @Field(() => TestStatus, 'How it ended.')
  status!: StepStatus;

  @Field(() => String, 'What happened in it.')
  detail!: string;
}

@ObjectType('Why a test failed.')
class TestFailure {
  @Field(() => TestStepName, 'The step that failed.')
  step!: StepName;

  @Field(() => TestFailureCause, 'The likely cause.')
  cause!: FailureCause;

  @Field(() => String, 'What went wrong.')
  message!: string;

  @OptionalField(() => String, 'The provider’s own error.')
  providerError!: string | null;

  @Field(() => String, 'The likely mend.')
  advice!: string;
}

@ObjectType('The profile of a test login, as Postern reads it.')
export class TestProfile {
  @DeprecatedField(() => String, 'providerUserId', { nullable: false })
  subject!: string;

  @OptionalField(() => String, 'Their e-mail address.')
  email!: string | null;

  @Field(() => Boolean, 'Whether the address counts as verified.')
  emailVerified!: boolean;

  @Field(() => String, 'Why it does or does not.')
  emailVerifiedReason!: string;

  @OptionalField(() => String, 'Their name.')
  name!: string | null;

  @OptionalField(() => String, 'The address of their picture.')
  avatarUrl!: string | null;

  @OptionalField(() => [String], 'Their groups, as `slug:name`. Null if none were looked for.')
  groups?: string[];
}

@ObjectType('What a test login or a check found. It holds no token.')
export class TestReport {
  @Field(() => TestKind, 'How it was tested.')
  kind!: EnumValue<typeof TestKind>;

  @Field(() => TestStatus, 'How it ended.')
  status!: StepStatus;

  @Field(() => [TestStep], 'The steps, in order.')
  steps!: TestStep[];

  @OptionalField(() => TestFailure, 'Why it failed, if it did.')
  failure!: TestFailure | null;

  @OptionalField(() => TestProfile, 'Who signed in, after a test login that passed.')
  profile!: TestProfile | null;

  @Field(() => [String], 'The scopes granted to a test login.')
  scopes!: string[];

  @Field(() => Boolean, 'Whether a test login brought a refresh token.')
  hasRefreshToken!: boolean;

  @Field(() => DateTime, 'When it was tested.')
  testedAt!: string;

  /** Set once the configuration has changed in a way that could change the result. */
  isOutdated?: boolean;
}
