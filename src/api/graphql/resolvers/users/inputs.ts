import { MAX_CLAIMS_BYTES } from '../../../../domain/tokens/formats/custom-claims.js';
import type { CustomClaims } from '../../../../model/applications/application.js';
import { InputType, OptionalField } from '../../../../model/kit/decorators.js';
import { JsonObject } from '../../../../model/kit/scalars.js';

const PINNED = 'No provider changes it again. Null clears it, and the next login fills it.';

@InputType('Changes to a user. What is left out stays.')
export class UpdateUserInput {
  @OptionalField(() => String, `Their name. ${PINNED}`)
  name?: string | null;

  @OptionalField(() => String, `The address of their picture. ${PINNED}`)
  avatarUrl?: string | null;

  @OptionalField(() => String, 'ASCII letters, digits and `. _ - @ +`. It may be one that a former user had.')
  username?: string | null;

  @OptionalField(() => String, 'Their id in another system. Null clears it.')
  externalId?: string | null;

  @OptionalField(() => JsonObject, `Replaces all their claims. ${MAX_CLAIMS_BYTES} bytes of JSON at most.`)
  claims?: CustomClaims | null;
}
