// The settings of every catalog entry that has `native`.
import type { ProviderSettings } from '../contract.js';
import type { Setting } from './definition.js';
import { choiceSetting, patternSetting } from './settings.js';

/** `whichIds` says where an admin finds the audiences of this provider's apps. */
export function nativeSettings(whichIds: string): Setting[] {
  return [
    patternSetting(
      {
        name: 'native_client_ids',
        label: 'Native client IDs',
        description: `For native sign-in from mobile apps, enter ${whichIds}.`,
        kind: 'list',
      },
      /^[\w.-]{1,255}$/,
      'an ID of letters, digits, dots and dashes',
    ),
    choiceSetting(
      {
        name: 'native_nonce',
        label: 'Native nonce',
        description:
          'Whether native sign-in from a mobile app requires a nonce. The default is `required`. Choose `optional` only for old SDKs that cannot set a nonce.',
      },
      ['required', 'optional'],
    ),
  ];
}

export function nativeClientIds({ native_client_ids: ids = [] }: ProviderSettings): string[] {
  return [ids].flat();
}

export function needsNativeNonce({ native_nonce: rule }: ProviderSettings): boolean {
  return rule !== 'optional';
}
