import { Alert, Button, Fieldset, Group, Stack, type ButtonProps } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import { use, useState, type ReactNode } from 'react';
import { mistakesOf, type Mistake } from '../api/rejection.js';
import { DialogContext, useUnsavedWork } from './unsaved-work.js';
import type { FormStatus } from './use-form.js';

interface FormProps {
  /** From `useForm`. It is told of mistakes in its fields. */
  form?: FormStatus;
  /** It only asks for a password or a code, so leaving it loses nothing. */
  isCredentials?: boolean;
  /** A `Rejection` that this throws is shown in the form. */
  onSubmit: () => Promise<unknown>;
  submitLabel: string;
  submitProps?: ButtonProps;
  readOnly?: boolean;
  children: ReactNode;
}

/** The first input at or under a path such as `scopes.2`, or for `redirectUris.2` the one that holds the whole list. */
function inputFor({ field, path = field }: Mistake, element: HTMLFormElement): HTMLElement | undefined {
  const inputs = [...element.querySelectorAll<HTMLElement>('[data-path]')];
  return (
    inputs.find(({ dataset }) => dataset.path === path) ??
    (path === field ? undefined : inputs.find(({ dataset }) => dataset.path?.startsWith(`${path}.`))) ??
    inputs.find(({ dataset }) => `${path}.`.startsWith(`${dataset.path}.`))
  );
}

/** The API does the validating. Its mistakes go beside their fields, or else above the button. */
export function Form({
  form,
  isCredentials,
  onSubmit,
  submitLabel,
  submitProps,
  readOnly,
  children,
}: FormProps): ReactNode {
  const dialog = use(DialogContext);
  const [isPending, setPending] = useState(false);
  const [otherMistakes, setOtherMistakes] = useState('');
  const hasEdits = !isCredentials && form?.isEdited === true;
  // A dialog that closes during its request never shows the answer, which may be a secret.
  useUnsavedWork(isPending && dialog ? 'request' : hasEdits && 'edit');

  function show(mistakes: Mistake[], element: HTMLFormElement): void {
    const byField: Record<string, Set<string>> = {};
    const others: string[] = [];
    for (const mistake of mistakes) {
      const path = inputFor(mistake, element)?.dataset.path;
      if (path) (byField[path] ??= new Set()).add(mistake.message);
      else others.push(mistake.message);
    }
    const lines = Object.entries(byField).map(
      ([path, messages]) => [path, [...messages].join('\n')] as const,
    );
    form?.setErrors(Object.fromEntries(lines));
    setOtherMistakes(others.join(' '));
    if (mistakes[0]) inputFor(mistakes[0], element)?.focus();
  }

  async function submit(element: HTMLFormElement): Promise<void> {
    setPending(true);
    show(await onSubmit().then(() => [], mistakesOf), element);
    setPending(false);
  }

  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void submit(event.currentTarget);
      }}
    >
      <Fieldset variant="unstyled" disabled={readOnly} miw={0}>
        <Stack>
          {children}
          {otherMistakes && (
            <Alert color="red" icon={<CircleAlert />}>
              {otherMistakes}
            </Alert>
          )}
          {!readOnly && (
            <Group justify="end" gap="xs">
              {dialog && (
                <Button variant="default" disabled={isPending} onClick={dialog.close}>
                  Cancel
                </Button>
              )}
              <Button type="submit" loading={isPending} {...submitProps}>
                {submitLabel}
              </Button>
            </Group>
          )}
        </Stack>
      </Fieldset>
    </form>
  );
}
