import { inButtonOrder, nameOnButton } from '../../../src/domain/provider-settings/buttons.js';
import type { SettingsFragment } from '../../generated/graphql.js';

/** The order and the preview stop here, since an application may have a thousand providers. */
export const MAX_SHOWN_BUTTONS = 30;

export type ProviderButton = SettingsFragment['providerConfigs'][number] & { name: string };

export function providerButtons({ providerConfigs }: SettingsFragment, order: string[]): ProviderButton[] {
  const listed = providerConfigs.filter(({ isListed }) => isListed);
  return inButtonOrder(order, listed).map((config) => ({
    ...config,
    name: nameOnButton(config, config.provider),
  }));
}

export function asksForEmail({ providerConfigs }: SettingsFragment): boolean {
  return providerConfigs.some(({ isEnabled, emailDomains }) => isEnabled && emailDomains.length > 0);
}
