import { use, useState, type ReactNode } from 'react';
import { useApplication } from '../shell/context.js';
import { Dialog } from './dialog.js';
import { Form } from './form.js';
import { notify } from './notify.js';
import { DialogContext } from './unsaved-work.js';
import type { FormStatus } from './use-form.js';

export interface Warning {
  title: string;
  consequences: ReactNode;
  confirmLabel: string;
}

export interface EditFormProps {
  form: FormStatus;
  /** Sends the edited fields, and no others. */
  onSave: () => Promise<unknown>;
  /** What to announce afterwards. */
  done: string;
  submitLabel?: string;
  /** Asked before saving. What it finds must be confirmed. */
  findWarning?: () => Promise<Warning | undefined>;
  children: ReactNode;
}

/** Changes something that exists, and that other admins may be changing too. */
export function EditForm({
  form,
  onSave,
  done,
  submitLabel = 'Save',
  findWarning,
  children,
}: EditFormProps): ReactNode {
  const { canEdit } = useApplication();
  const dialog = use(DialogContext);
  // With the saving of what it is about, since typing can go on while the warning is looked for.
  const [held, setHeld] = useState<Warning & { save: () => Promise<void> }>();

  async function save(): Promise<void> {
    await form.refuseConflicts();
    await form.save(onSave);
    setHeld(undefined);
    dialog?.close();
    notify(done);
  }

  async function submit(): Promise<void> {
    if (!form.isEdited) {
      dialog?.close();
      return notify('There are no changes to save.');
    }
    if (findWarning) await form.refuseConflicts();
    const warning = await findWarning?.();
    if (warning) setHeld({ ...warning, save });
    else await save();
  }

  return (
    <>
      <Form form={form} onSubmit={submit} submitLabel={submitLabel} readOnly={!canEdit}>
        {children}
      </Form>
      {findWarning && (
        <Dialog title={held?.title ?? ''} isOpen={held !== undefined} onClose={() => setHeld(undefined)}>
          {held && (
            <Form onSubmit={held.save} submitLabel={held.confirmLabel} submitProps={{ color: 'red' }}>
              {held.consequences}
            </Form>
          )}
        </Dialog>
      )}
    </>
  );
}
