import styled from '@emotion/styled';
import type { ReactElement } from 'react';
import { color, hairline } from '../colors.ts';

// Unit tests load this file in Node 20, which has no `navigator`.
const IS_APPLE = typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.userAgent);

const CAPS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
  'Shift+Space': 'Shift Space',
  'Mod+Enter': IS_APPLE ? '⌘ Enter' : 'Ctrl Enter',
};

const Cap = styled('kbd')({
  display: 'inline-block',
  flex: 'none',
  minWidth: 18,
  padding: '0 5px',
  border: hairline,
  borderRadius: 4,
  backgroundColor: color.surface,
  color: color.muted,
  fontFamily: 'inherit',
  fontSize: 11,
  fontWeight: 500,
  lineHeight: '16px',
  textAlign: 'center',
  '.MuiButton-contained &, [data-variant=contained] &': {
    color: 'inherit',
    backgroundColor: 'transparent',
    borderColor: 'currentcolor',
  },
});

/** A key, by its `keyName`. On a control it is no part of the accessible name; in a list of keys, pass `spoken`. */
export function KeyHint({ name, spoken = false }: { name: string; spoken?: boolean }): ReactElement {
  return (
    <Cap translate="no" aria-hidden={!spoken}>
      {CAPS[name] ?? name}
    </Cap>
  );
}
