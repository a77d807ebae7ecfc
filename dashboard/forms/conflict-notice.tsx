import { Anchor, Code } from '@mantine/core';
import type { ReactNode } from 'react';
import { combineLists, entriesMissingFrom, type Edit } from './edits.js';

const MAX_SHOWN_LENGTH = 300;

interface ConflictNoticeProps {
  edit: Edit;
  saved: unknown;
  /** For a list that is typed as text. */
  entriesOf?: (text: string) => string[];
  onChoose: (value: unknown) => void;
}

function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join(', ');
  return typeof value === 'object' && value ? Object.values(value).join(' ').trim() : String(value);
}

function Quoted({ value }: { value: unknown }): ReactNode {
  const text = asText(value);
  if (!text) return 'empty';
  return <Code>{text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text}</Code>;
}

/** Stands beside a field that someone else has changed while it was being edited. */
export function ConflictNotice({ edit, saved, entriesOf, onChoose }: ConflictNoticeProps): ReactNode {
  const listOf = (value: unknown): unknown[] =>
    Array.isArray(value) ? value : (entriesOf?.(String(value)) ?? []);
  const [from, to, theirs] = [listOf(edit.from), listOf(edit.to), listOf(saved)];
  const [added, removed] = [entriesMissingFrom(from, theirs), entriesMissingFrom(theirs, from)];
  const canCombine = added.length > 0 || removed.length > 0;
  const combined = combineLists({ from, to }, theirs);
  const choices = {
    ...(canCombine && { 'Keep both changes': entriesOf ? combined.join('\n') : combined }),
    'Keep mine': edit.to,
    'Use theirs': saved,
  };
  return (
    <span role="alert">
      Someone else changed this while you were editing it.{' '}
      {!canCombine && (
        <>
          It is now <Quoted value={saved} />.
        </>
      )}
      {added.length > 0 && (
        <>
          They added <Quoted value={added} />.{' '}
        </>
      )}
      {removed.length > 0 && (
        <>
          They removed <Quoted value={removed} />.
        </>
      )}
      <br />
      {Object.entries(choices).map(([label, value]) => (
        <Anchor
          key={label}
          component="button"
          type="button"
          size="xs"
          fw={500}
          mr="md"
          py={4}
          underline="always"
          onClick={() => onChoose(value)}
        >
          {label}
        </Anchor>
      ))}
    </span>
  );
}
