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

const TestKind = describedEnum('TestKind', 'How a provider configuration was tested.', {
  login: 'A test login, which is a real login in a browser.',
  check: 'A check by `checkProvider`, without a browser.',
});

const TestStatus = describedEnum<StepStatus>('TestStatus', 'The outcome of a test or of one of its steps.', {
  passed: 'The test or step succeeded.',
  failed: 'The test or step failed.',
  skipped: 'The step was not reached, or does not apply to this provider.',
  inconclusive: 'The provider’s response does not show whether the test or step succeeded.',
});

const TestStepName = describedEnum<StepName>('TestStepName', 'A step of a test login or a provider check.', {
  discovery: 'Fetching the provider’s discovery document.',
  keys: 'Fetching the provider’s signing keys.',
  credentials: 'Trying the client ID and client secret.',
  redirect: 'Redirecting the browser to the provider.',
  callback: 'Receiving the browser at the callback URL.',
  token_exchange: 'Exchanging the authorization code for tokens.',
  id_token: 'Verifying the ID token.',
  profile: 'Reading the user’s profile.',
  groups: 'Checking the user’s membership of the configured groups.',
});

const TestFailureCause = describedEnum<FailureCause>(
  'TestFailureCause',
  'The likely cause of a failed test.',
  {
    cancelled: 'The user cancelled the login at the provider.',
    restricted: 'The provider configuration’s settings do not allow this account.',
    wrong_credentials: 'The client ID or client secret is wrong.',
    secret_id_for_value: 'The client secret’s ID was entered instead of its value.',
    unregistered_callback: 'The callback URL is not registered at the provider.',
    missing_scope: 'A scope is missing or not allowed.',
    wrong_tenant: 'The tenant or issuer is wrong.',
    clock_skew: 'The clocks of the Postern server and the provider differ.',
    provider_unreachable: 'The provider did not respond.',
    provider_refused: 'The provider rejected the request for another reason.',
    invalid_answer: 'The provider’s response could not be parsed or verified.',
  },
);

@ObjectType('One step of a test login or a provider check.')
class TestStep {
  @Field(() => TestStepName, 'The name of the step.')
  name!: StepName;

  @Field(() => TestStatus, 'The outcome of the step.')
  status!: StepStatus;

  @Field(() => String, 'A description of what happened in the step.')
  detail!: string;
}

@ObjectType('The reason that a test login or a provider check failed.')
class TestFailure {
  @Field(() => TestStepName, 'The step that failed.')
  step!: StepName;

  @Field(() => TestFailureCause, 'The likely cause of the failure.')
  cause!: FailureCause;

  @Field(() => String, 'A description of what went wrong.')
  message!: string;

  @OptionalField(() => String, 'The error that the provider returned, if any.')
  providerError!: string | null;

  @Field(() => String, 'The suggested fix.')
  advice!: string;
}

@ObjectType('The user profile that Postern read from the provider during a test login.')
export class TestProfile {
  @DeprecatedField(() => String, 'providerUserId', { nullable: false })
  subject!: string;

  @OptionalField(() => String, 'The user’s email address.')
  email!: string | null;

  @Field(() => Boolean, 'Whether Postern treats the email address as verified.')
  emailVerified!: boolean;

  @Field(() => String, 'The reason that Postern treats the email address as verified or unverified.')
  emailVerifiedReason!: string;

  @OptionalField(() => String, 'The user’s name.')
  name!: string | null;

  @OptionalField(() => String, 'The URL of the user’s profile picture.')
  avatarUrl!: string | null;

  @OptionalField(() => [String], 'The user’s groups, as `slug:name`. Null if no groups were checked.')
  groups?: string[];
}

@ObjectType('The result of a test login or a provider check. It contains no tokens.')
export class TestReport {
  @Field(() => TestKind, 'How a provider configuration was tested.')
  kind!: EnumValue<typeof TestKind>;

  @Field(() => TestStatus, 'The outcome of the test.')
  status!: StepStatus;

  @Field(() => [TestStep], 'The steps of the test, in order.')
  steps!: TestStep[];

  @OptionalField(() => TestFailure, 'The reason that the test failed. Null if it did not fail.')
  failure!: TestFailure | null;

  @OptionalField(
    () => TestProfile,
    'The profile of the user who signed in. It is set only after a successful test login.',
  )
  profile!: TestProfile | null;

  @Field(() => [String], 'The scopes that the provider granted in a test login.')
  scopes!: string[];

  @Field(() => Boolean, 'Whether the provider returned a refresh token in a test login.')
  hasRefreshToken!: boolean;

  @Field(() => DateTime, 'When the test ran.')
  testedAt!: string;

  /** Set once the configuration has changed in a way that could change the result. */
  isOutdated?: boolean;
}
