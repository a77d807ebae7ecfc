import { MAX_CLAIMS_BYTES } from '../../../../domain/tokens/formats/custom-claims.js';
import type { CustomClaims } from '../../../../model/applications/application.js';
import { InputType, OptionalField } from '../../../../model/kit/decorators.js';
import { JsonObject } from '../../../../model/kit/scalars.js';

const PINNED =
  'After you set it, providers no longer change it. Send null to ' +
  'clear it, and the next login fills it in again.';

@InputType('Changes to a user. Omitted fields keep their values.')
export class UpdateUserInput {
  @OptionalField(() => String, `The user’s name. ${PINNED}`)
  name?: string | null;

  @OptionalField(() => String, `The URL of the user’s profile picture. ${PINNED}`)
  avatarUrl?: string | null;

  @OptionalField(
    () => String,
    'The user’s username. It can contain ASCII letters, digits and `. _ - @ ' +
      '+`. You can assign a username that a former user had.',
  )
  username?: string | null;

  @OptionalField(() => String, 'The user’s ID in another system. Send null to clear it.')
  externalId?: string | null;

  @OptionalField(
    () => JsonObject,
    'The user’s custom claims. The value replaces all existing custom claims of ' +
      `the user. The limit is ${MAX_CLAIMS_BYTES} bytes of JSON.`,
  )
  claims?: CustomClaims | null;
}
