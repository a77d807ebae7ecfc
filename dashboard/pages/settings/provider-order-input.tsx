import { ActionIcon, Group, Input, Stack, Text, VisuallyHidden } from '@mantine/core';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import type { InputProps } from '../../forms/use-form.js';
import { useApplication } from '../../shell/context.js';
import { Identity, ProviderLogo } from '../../ui/identity.js';
import { MAX_SHOWN_BUTTONS, type ProviderButton } from './provider-buttons.js';

interface ProviderOrderInputProps extends InputProps<string[]> {
  buttons: ProviderButton[];
}

/** The API stores no longer order. */
const MAX_ORDER_LENGTH = 100;

const MOVES = [
  { direction: 'up', step: -1, Icon: ArrowUp },
  { direction: 'down', step: 1, Icon: ArrowDown },
];

export function ProviderOrderInput({
  buttons: allButtons,
  value,
  onChange,
  error,
  'data-path': path,
}: ProviderOrderInputProps): ReactNode {
  const id = useId();
  const { canEdit } = useApplication();
  const [announcement, setAnnouncement] = useState('');
  const buttons = allButtons.slice(0, MAX_SHOWN_BUTTONS);

  function move(moved: ProviderButton, to: number): void {
    const others = buttons.filter((button) => button !== moved);
    const shown = others.toSpliced(to, 0, moved).map(({ slug }) => slug);
    onChange([...new Set([...shown, ...value])].slice(0, MAX_ORDER_LENGTH));
    setAnnouncement(`${moved.name} is now ${to + 1} of ${buttons.length}.`);
  }

  function moveButtons(button: ProviderButton, index: number): ReactNode {
    return MOVES.map(({ direction, step, Icon }) => {
      const isAtEnd = !buttons[index + step];
      return (
        <ActionIcon
          key={direction}
          variant="default"
          aria-label={`Move ${button.name} ${direction}`}
          // With `disabled`, it would lose the keyboard's focus on reaching the end.
          aria-disabled={isAtEnd}
          data-disabled={isAtEnd || undefined}
          onClick={() => isAtEnd || move(button, index + step)}
        >
          <Icon />
        </ActionIcon>
      );
    });
  }

  return (
    <div data-path={path} tabIndex={-1}>
      <Input.Label id={id} labelElement="div">
        Order of providers
      </Input.Label>
      <Stack component="ol" aria-labelledby={id} gap="xs" m={0} mt={4} p={0}>
        {buttons.map((button, index) => (
          <Group component="li" key={button.slug} gap={4} wrap="nowrap">
            <Identity
              picture={<ProviderLogo provider={button.provider} size={28} />}
              name={button.name}
              detail={!button.isEnabled && 'Switched off, so not shown'}
            />
            {canEdit && moveButtons(button, index)}
          </Group>
        ))}
      </Stack>
      {allButtons.length > buttons.length && (
        <Text size="xs" c="dimmed" mt="xs">
          These are the first {buttons.length} of {allButtons.length.toLocaleString('en')} buttons. To shorten
          the sign-in page, give providers email domains and hide their buttons.
        </Text>
      )}
      {error && <Input.Error mt="xs">{error}</Input.Error>}
      <VisuallyHidden aria-live="polite">{announcement}</VisuallyHidden>
    </div>
  );
}
