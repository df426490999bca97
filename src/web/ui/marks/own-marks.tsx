import styled from '@emotion/styled';
import { MessageSquare, X } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import type { Mark } from '../../../domain/marks/mark.ts';
import type { MarksQuestion } from '../../../domain/questions/kinds/marks.ts';
import { color } from '../colors.ts';
import { keyName } from '../keys/key-press.ts';
import { TextArea } from '../questions/inputs/typed-inputs.tsx';
import { BareButton, preventFocusChange } from '../viewer/layout/styles.ts';
import { MarkLine, MarkList, MarkNote } from './mark-line.tsx';

const IconButton = styled(BareButton)({
  display: 'flex',
  padding: 5,
  borderRadius: 6,
  color: color.muted,
  '&:hover': { background: color.sunken },
});

interface OwnMarksProps {
  question: MarksQuestion;
  marks: Mark[];
  /** The index of the mark whose note is being written. */
  noting: number | undefined;
  onNote: (at: number | undefined) => void;
  onRemove: (at: number) => void;
  onChange: (marks: Mark[]) => void;
}

/** Enter ends a note, and must not also complete the item. */
function leaveNote(event: KeyboardEvent<HTMLElement>): void {
  const key = keyName(event.nativeEvent);
  if (key !== 'Escape' && (key !== 'Enter' || event.shiftKey)) return;
  event.preventDefault();
  event.stopPropagation();
  event.currentTarget.closest<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
}

function focusAtEnd(field: HTMLTextAreaElement | null): void {
  field?.focus();
  field?.setSelectionRange(field.value.length, field.value.length);
}

export function OwnMarks({ question, marks, noting, onNote, onRemove, onChange }: OwnMarksProps): ReactElement {
  return (
    <MarkList aria-label="Marks" style={{ marginTop: 10 }}>
      {marks.map((mark, at) => (
        <li key={at}>
          <div style={{ display: 'flex', alignItems: 'start' }}>
            <MarkLine question={question} mark={mark} />
            <IconButton
              type="button"
              aria-label={`Add a note to mark ${at + 1}`}
              title="Add a note (A)"
              onMouseDown={preventFocusChange}
              onClick={() => onNote(at)}
            >
              <MessageSquare size={14} />
            </IconButton>
            <IconButton
              type="button"
              aria-label={`Remove mark ${at + 1}`}
              title="Remove (X)"
              onMouseDown={preventFocusChange}
              onClick={() => onRemove(at)}
            >
              <X size={14} />
            </IconButton>
          </div>
          {noting === at ? (
            <TextArea
              ref={focusAtEnd}
              dir="auto"
              aria-label={`Note on mark ${at + 1}`}
              value={mark.note ?? ''}
              onChange={({ target }) => onChange(marks.with(at, { ...mark, note: target.value }))}
              onKeyDown={leaveNote}
              onBlur={() => onNote(undefined)}
              style={{ minHeight: 35, marginTop: 4 }}
            />
          ) : (
            <MarkNote note={mark.note} />
          )}
        </li>
      ))}
    </MarkList>
  );
}
