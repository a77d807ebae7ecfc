// What would be lost if the page were left, or a dialog closed: an edit, a request under way, or a secret.
import { createContext, use, useEffect } from 'react';

/** The most serious comes first. */
const QUESTIONS = {
  secret: 'This will not be shown again. Have you copied it?',
  request: 'This is still being saved. If you leave now, you will not see the result. Leave anyway?',
  import: 'Leaving this page stops the import. Leave anyway?',
  edit: 'You have unsaved changes. Discard them?',
};

type Kind = keyof typeof QUESTIONS;

export interface OpenDialog {
  id: string;
  close: () => void;
}

/** The dialog that a component is in. Null outside one. */
export const DialogContext = createContext<OpenDialog | null>(null);

const held = new Set<{ kind: Kind; dialogId: string | undefined }>();

/** While `kind` is given, leaving the page or closing the dialog asks first. */
export function useUnsavedWork(kind: Kind | false): void {
  const dialogId = use(DialogContext)?.id;
  useEffect(() => {
    if (!kind) return;
    const work = { kind, dialogId };
    held.add(work);
    return () => void held.delete(work);
  }, [kind, dialogId]);
}

export function hasUnsavedWork(): boolean {
  return held.size > 0;
}

/** Asks about the work in one dialog, or without `dialogId` about all of it. True if there is none. */
export function mayDiscard(dialogId?: string): boolean {
  const kinds = [...held].filter((work) => !dialogId || work.dialogId === dialogId).map(({ kind }) => kind);
  const question = Object.entries(QUESTIONS).find(([kind]) => kinds.includes(kind as Kind))?.[1];
  return !question || confirm(question);
}

export function forgetUnsavedWork(): void {
  held.clear();
}
