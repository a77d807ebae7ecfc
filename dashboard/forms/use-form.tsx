// A form stores only its edits. Every other field shows what is saved, and so follows other admins' changes.
import { useState, type ChangeEvent, type ReactNode } from 'react';
import { refreshQueries } from '../api/client.js';
import { Rejection } from '../api/rejection.js';
import { ConflictNotice } from './conflict-notice.js';
import { isInConflict, isSame, type Edit } from './edits.js';
import { useRefreshed } from './refreshed.js';

type Field<Values> = keyof Values & string;
type Typing = ChangeEvent<HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement>;

export interface InputProps<Value> {
  value: Value;
  onChange: (change: Typing | string | unknown[]) => void;
  error: ReactNode;
  /** Tells `Form` where the API's mistakes in this field go. */
  'data-path': string;
}

/** What `Form` and `EditForm` need, whatever the fields are. */
export interface FormStatus {
  isEdited: boolean;
  /** By the path of an input. */
  errors: Record<string, string>;
  setErrors: (errors: Record<string, string>) => void;
  /** Reads what is saved again, and throws a `Rejection` if someone else has changed an edited field. */
  refuseConflicts: () => Promise<void>;
  /** Runs a mutation that saves the edits, after which their fields show what is saved again. */
  save: (send: () => Promise<unknown>) => Promise<void>;
}

export interface FormState<Values> extends FormStatus {
  values: Values;
  /** The values of the edited fields alone. */
  edited: Partial<Values>;
  /** Takes from a mutation's input the fields that were edited. */
  onlyEdited: <Input extends object>(input: Input) => Partial<Input>;
  setValue: <Name extends Field<Values>>(field: Name, value: Values[Name]) => void;
  getInputProps: <Name extends Field<Values>>(field: Name) => InputProps<Values[Name]>;
  getSwitchProps: (field: Field<Values>) => Omit<InputProps<boolean>, 'value' | 'onChange'> & {
    checked: boolean;
    onChange: (event: ChangeEvent<HTMLInputElement>) => void;
  };
  reset: () => void;
}

const CONFLICT =
  'Someone else changed this while you were editing it. Choose which version to keep, and save again.';

function without<Value>(record: Record<string, Value>, field: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([path]) => !`${path}.`.startsWith(`${field}.`)));
}

/**
 * `saved` is what the server has, or the first values of something new. `lists` has a reader for each list that is
 * typed as text, so that two changes to it can be combined.
 */
export function useForm<Values extends object>(
  saved: Values,
  lists: Partial<Record<Field<NoInfer<Values>>, (text: string) => string[]>> = {},
): FormState<Values> {
  const [edits, setEdits] = useState<Record<string, Edit>>({});
  const [errors, setErrors] = useState<Record<string, string>>({});
  const [isSaving, setSaving] = useState(false);
  const stored = saved as Record<string, unknown>;
  const live = Object.entries(edits).filter(([field, { to }]) => !isSame(to, stored[field]));
  const edited = Object.fromEntries(live.map(([field, { to }]) => [field, to]));
  const values = { ...saved, ...edited };
  const conflicts = live.filter(([field, edit]) => isInConflict(edit, stored[field])).map(([field]) => field);
  const refreshed = useRefreshed({ stored, conflicts });

  function edit(
    field: string,
    to: unknown,
    from = field in edited ? edits[field]?.from : stored[field],
  ): void {
    setEdits((all) => (isSame(to, stored[field]) ? without(all, field) : { ...all, [field]: { from, to } }));
    setErrors((all) => without(all, field));
  }

  function noticeAt(field: Field<Values>): Pick<InputProps<unknown>, 'error' | 'data-path'> {
    // The API tidies what it saves, which would look like someone else's change.
    const conflict = !isSaving && conflicts.includes(field) && edits[field];
    const notice = conflict && (
      <ConflictNotice
        edit={conflict}
        saved={stored[field]}
        entriesOf={lists[field]}
        onChoose={(value) => edit(field, value, stored[field])}
      />
    );
    return { error: notice || errors[field], 'data-path': field };
  }

  async function refuseConflicts(): Promise<void> {
    refreshQueries();
    const fields = (await refreshed()).conflicts;
    if (fields.length > 0) throw new Rejection(fields.map((field) => ({ field, message: CONFLICT })));
  }

  async function save(send: () => Promise<unknown>): Promise<void> {
    setSaving(true);
    try {
      await send();
      const now = (await refreshed()).stored;
      // What was typed during the request is still an edit.
      setEdits((all) =>
        Object.fromEntries(
          Object.entries(all)
            .filter(([field, { to }]) => !isSame(to, edited[field]))
            .map(([field, { from, to }]) => [field, { from: field in edited ? now[field] : from, to }]),
        ),
      );
    } finally {
      setSaving(false);
    }
  }

  return {
    values,
    edited: edited as Partial<Values>,
    isEdited: live.length > 0,
    errors,
    setErrors,
    refuseConflicts,
    save,
    onlyEdited: (input) =>
      Object.fromEntries(Object.entries(input).filter(([field]) => field in edited)) as object,
    setValue: (field, value) => edit(field, value),
    getInputProps: (field) => ({
      value: values[field],
      onChange: (change) =>
        edit(field, typeof change === 'object' && 'target' in change ? change.target.value : change),
      ...noticeAt(field),
    }),
    getSwitchProps: (field) => ({
      checked: values[field] === true,
      onChange: ({ target }) => edit(field, target.checked),
      ...noticeAt(field),
    }),
    reset: () => setEdits({}),
  };
}
