import { Box, Menu, MenuItem } from '@mui/material';
import { type ReactElement, useRef, useState } from 'react';
import { scorerName } from '../../../domain/queues/queue.ts';
import type { SheetScorer } from '../../../domain/results/sheet.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { actions } from './actions.ts';

interface ScopeMenuProps {
  scorers: SheetScorer[];
  only: string | null;
}

export function ScopeMenu({ scorers, only }: ScopeMenuProps): ReactElement {
  const [, change] = useUrlState();
  const button = useRef<HTMLButtonElement>(null);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  useActions(actions, { scope: () => setAnchor(button.current) });
  const scopes = [
    { id: null, name: 'All questions' },
    ...scorers.map((scorer) => ({ id: scorer.object_id, name: scorerName(scorer) })),
  ];
  const choose = (id: string | null): void => {
    setAnchor(null);
    if (id !== only) change({ scorer: id ?? undefined, item: undefined });
  };
  return (
    <>
      <KeyButton quiet ref={button} does={actions.scope} aria-haspopup="menu">
        <Box component="bdi" sx={{ maxWidth: 140, overflow: 'hidden', textOverflow: 'ellipsis' }}>
          {scopes.find(({ id }) => id === only)?.name}
        </Box>
      </KeyButton>
      <Menu open={anchor !== null} anchorEl={anchor} onClose={() => setAnchor(null)}>
        {scopes.map(({ id, name }) => (
          <MenuItem key={id} selected={id === only} onClick={() => choose(id)}>
            <bdi>{name}</bdi>
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}
