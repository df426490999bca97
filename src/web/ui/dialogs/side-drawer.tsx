import { Drawer } from '@mui/material';
import type { KeyboardEventHandler, ReactElement, ReactNode } from 'react';

interface SideDrawerProps {
  label: string;
  /** The width in pixels, if the window is wide enough. */
  width: number;
  background?: string;
  onClose: () => void;
  onKeyDown?: KeyboardEventHandler;
  children: ReactNode;
}

/** A dialog at the right edge, over the page whose rows it shows. */
export function SideDrawer({ label, width, background, ...drawer }: SideDrawerProps): ReactElement {
  const sx = { width, maxWidth: '100%', backgroundColor: background, backgroundImage: 'none' };
  return <Drawer open anchor="right" slotProps={{ paper: { role: 'dialog', 'aria-label': label, sx } }} {...drawer} />;
}
