import { inButtonOrder, nameOnButton } from '../../../src/domain/login/answers/buttons.js';
import type { SettingsFragment } from '../../generated/graphql.js';

export type ProviderButton = SettingsFragment['providerConfigs'][number] & { name: string };

export function providerButtons({ providerConfigs }: SettingsFragment, order: string[]): ProviderButton[] {
  return inButtonOrder(order, providerConfigs).map((config) => ({
    ...config,
    name: nameOnButton(config, config.provider),
  }));
}
