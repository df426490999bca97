import { type MouseEvent, useState } from 'react';

interface MenuProps {
  button: { 'aria-haspopup': 'menu'; onClick: (event: MouseEvent<HTMLElement>) => void };
  menu: { open: boolean; anchorEl: HTMLElement | undefined; onClose: () => void };
}

/** Returns the props of a button, and of the menu that it opens. */
export function useMenu(): MenuProps {
  const [anchorEl, setAnchor] = useState<HTMLElement>();
  return {
    button: { 'aria-haspopup': 'menu', onClick: (event) => setAnchor(event.currentTarget) },
    menu: { open: anchorEl !== undefined, anchorEl, onClose: () => setAnchor(undefined) },
  };
}
