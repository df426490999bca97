import { Stack, Typography } from '@mui/material';
import { styled } from '@mui/material/styles';
import { type ReactElement, useRef, useState } from 'react';
import type { FailureKind } from '../../../domain/notes/taxonomy.ts';
import { color, hairline } from '../../ui/colors.ts';
import { formatCount, pluralize } from '../../ui/format.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { DIGIT_KEYS } from '../../ui/questions/control.ts';
import { actions } from './actions.ts';
import { ChoiceMenu, listKindChoices } from './choice-menu.tsx';

const KindButton = styled('button')({
  display: 'flex',
  flex: 'none',
  alignItems: 'center',
  gap: 8,
  minHeight: 34,
  padding: '5px 9px',
  border: hairline,
  borderRadius: 7,
  backgroundColor: color.surface,
  color: color.text,
  font: 'inherit',
  fontSize: 13.5,
  textAlign: 'start',
  overflowWrap: 'anywhere',
  cursor: 'pointer',
  '&:hover': { borderColor: color.lineStrong },
  '&[aria-pressed=true]': { borderColor: color.accent, backgroundColor: color.accentSoft, color: color.accent },
  '& > span': { flex: 'none', marginInlineStart: 'auto', fontWeight: 600, fontVariantNumeric: 'tabular-nums' },
});

interface KindsPanelProps {
  /** The ids of the items in each kind. */
  items: Map<FailureKind, Set<string>>;
  /** Whether the chosen notes are all in this kind. */
  holdsChosen: (kind: FailureKind) => boolean;
  onToggle: (kind: FailureKind) => void;
  onEdit: (kind: FailureKind) => void;
}

export function KindsPanel({ items, holdsChosen, onToggle, onEdit }: KindsPanelProps): ReactElement {
  const kinds = [...items.keys()];
  const editButton = useRef<HTMLButtonElement>(null);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  useActions(actions, {
    put: (key) => kinds.filter((_, at) => DIGIT_KEYS[at] === key).forEach(onToggle),
    edit: () => setAnchor(editButton.current),
  });
  return (
    <Stack component="section" aria-label="Kinds of failure" sx={{ p: 1.5, gap: 1, minHeight: 0 }}>
      <Stack direction="row" sx={{ alignItems: 'baseline', justifyContent: 'space-between' }}>
        <Typography variant="h3" component="h2">
          Kinds of failure
        </Typography>
        <Typography variant="caption" color="textSecondary" hidden={kinds.length === 0}>
          Items
        </Typography>
      </Stack>
      {kinds.length === 0 && (
        <Typography variant="body2" color="textSecondary">
          Read a note, and name the kind of failure that it describes. A digit then puts further notes into that kind.
        </Typography>
      )}
      <Stack sx={{ gap: 0.625, minHeight: 0, overflowY: 'auto', m: -0.5, p: 0.5 }}>
        {Array.from(items, ([kind, ids], at) => (
          <KindButton
            key={kind.id}
            aria-pressed={holdsChosen(kind)}
            aria-label={`${kind.name}, ${pluralize(ids.size, 'item')}`}
            aria-keyshortcuts={DIGIT_KEYS[at]}
            onClick={() => onToggle(kind)}
          >
            {DIGIT_KEYS[at] && <KeyHint name={DIGIT_KEYS[at]} />}
            <bdi>{kind.name}</bdi>
            <span>{formatCount(ids.size)}</span>
          </KindButton>
        ))}
      </Stack>
      <Stack direction="row" sx={{ gap: 0.75, flexWrap: 'wrap' }}>
        <KeyButton size="small" does={actions.name} aria-label="New kind">
          {kinds.length > 0 ? 'New' : 'New kind'}
        </KeyButton>
        {kinds.length > 0 && (
          <KeyButton size="small" ref={editButton} does={actions.edit} aria-haspopup="menu">
            Edit, merge
          </KeyButton>
        )}
      </Stack>
      {kinds.length > 0 && (
        <KeyButton size="small" variant="contained" does={actions.ask}>
          {kinds.some(({ option }) => option !== null) ? 'Update the question' : 'Make these a question'}
        </KeyButton>
      )}
      {anchor && (
        <ChoiceMenu
          label="Kind to edit"
          anchor={anchor}
          choices={listKindChoices(kinds)}
          onChoose={(id) => kinds.filter((kind) => kind.id === id).forEach(onEdit)}
          onClose={() => setAnchor(null)}
        />
      )}
    </Stack>
  );
}
