import { Ctx, Int, Resolver, Root } from 'type-graphql';
import { RECOVERY_CODE_COUNT } from '../../../../domain/access/totp-codes.js';
import {
  confirmTotpSetup,
  disableTotp,
  renewRecoveryCodes,
  SETUP_MINUTES,
  startTotpSetup,
} from '../../../../domain/access/totp.js';
import { Admin } from '../../../../model/admins/admin.js';
import { TotpFactor } from '../../../../model/admins/totp.js';
import {
  Arg,
  Field,
  FieldResolver,
  InputType,
  ObjectType,
  OptionalField,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import type { Context } from '../../kit/context.js';
import { Mutation, Payload, type Result } from '../../kit/mutation.js';

const ABOUT_PROOF = 'The admin’s password, and an authentication code or a recovery code.';
const ABOUT_RECOVERY_CODES =
  `${RECOVERY_CODE_COUNT} recovery codes. Each can be used once instead of a code ` +
  'from the authenticator app. They are never shown again.';

@InputType('The credentials with which the signed-in admin confirms a sensitive change.')
class ProofInput {
  @Field(() => String, 'The admin’s current password.')
  password!: string;

  @OptionalField(
    () => String,
    'A code from the authenticator app, or a recovery code. Required ' +
      'if the admin has two-factor authentication.',
  )
  code?: string | null;
}

@ObjectType('The result of `startTotpSetup`.')
class StartTotpSetupPayload extends Payload {
  @OptionalField(
    () => String,
    'The TOTP secret in Base32, to enter in an authenticator app. It is never shown again.',
  )
  secret?: string;

  @OptionalField(() => String, 'The TOTP secret as an `otpauth:` URI, to show as a QR code.')
  uri?: string;
}

@ObjectType('The result of `confirmTotpSetup`.')
class ConfirmTotpSetupPayload extends Payload {
  @OptionalField(() => Admin, 'The admin, who now has two-factor authentication enabled.')
  admin?: Admin;

  @OptionalField(() => [String], ABOUT_RECOVERY_CODES)
  recoveryCodes?: string[];
}

@ObjectType('The result of `renewRecoveryCodes`.')
class RenewRecoveryCodesPayload extends Payload {
  @OptionalField(() => Admin, 'The admin that the recovery codes belong to.')
  admin?: Admin;

  @OptionalField(() => [String], ABOUT_RECOVERY_CODES)
  recoveryCodes?: string[];
}

@ObjectType('The result of `disableTotp`.')
class DisableTotpPayload extends Payload {
  @OptionalField(() => Admin, 'The admin, who now signs in with only a password.')
  admin?: Admin;
}

async function factorOf({ id }: Admin, { loaders }: Context): Promise<TotpFactor | undefined> {
  return (await loaders.allBy(TotpFactor, 'adminId').load(id))[0];
}

@Resolver(() => Admin)
export class TotpResolver {
  @FieldResolver(
    () => Boolean,
    'Whether the admin has two-factor authentication (2FA, MFA) enabled, and so needs a code to sign in.',
  )
  async hasTotp(@Root() admin: Admin, @Ctx() context: Context): Promise<boolean> {
    return (await factorOf(admin, context)) !== undefined;
  }

  @OptionalFieldResolver(
    () => Int,
    'The number of unused recovery codes. Null if the admin has no two-factor ' +
      'authentication, or if the caller is not this admin.',
  )
  async recoveryCodesLeft(@Root() admin: Admin, @Ctx() context: Context): Promise<number | null> {
    if (!context.access.isAdmin(admin.id)) return null;
    return (await factorOf(admin, context))?.recoveryCodeHashes.length ?? null;
  }

  @Mutation(
    () => StartTotpSetupPayload,
    'Starts setting up two-factor authentication for the signed-in admin, and returns a ' +
      'secret for an authenticator app. Nothing changes until you call `confirmTotpSetup` ' +
      `with the same session cookie within ${SETUP_MINUTES} minutes.`,
  )
  startTotpSetup(
    @Arg(
      'input',
      () => ProofInput,
      'The admin’s password. To replace an existing authenticator app, also ' +
        'send an authentication code or a recovery code.',
    )
    input: ProofInput,
    @Ctx() { runtime, access, address }: Context,
  ): Result<StartTotpSetupPayload> {
    return startTotpSetup(runtime, { caller: access.adminForTotpSetup, address, input });
  }

  @Mutation(
    () => ConfirmTotpSetupPayload,
    'Enables two-factor authentication with the secret from `startTotpSetup`, replacing any ' +
      'earlier secret. The admin is signed out of all other dashboard sessions.',
  )
  confirmTotpSetup(
    @Arg('code', () => String, 'The 6-digit code that the authenticator app shows for the new secret.')
    code: string,
    @Ctx() { runtime, access }: Context,
  ): Result<ConfirmTotpSetupPayload> {
    return confirmTotpSetup(runtime, access.adminForTotpSetup, code);
  }

  @Mutation(() => RenewRecoveryCodesPayload, 'Replaces all of the signed-in admin’s recovery codes.')
  renewRecoveryCodes(
    @Arg('input', () => ProofInput, ABOUT_PROOF) input: ProofInput,
    @Ctx() { runtime, access, address }: Context,
  ): Result<RenewRecoveryCodesPayload> {
    return renewRecoveryCodes(runtime, { caller: access.admin, address, input });
  }

  @Mutation(
    () => DisableTotpPayload,
    'Turns off two-factor authentication for the signed-in admin. Fails if `Server.requiresTotp` is true.',
  )
  async disableTotp(
    @Arg('input', () => ProofInput, ABOUT_PROOF) input: ProofInput,
    @Ctx() { runtime, access, address }: Context,
  ): Result<DisableTotpPayload> {
    return { admin: await disableTotp(runtime, { caller: access.admin, address, input }) };
  }
}
