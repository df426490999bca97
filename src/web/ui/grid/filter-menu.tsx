import { Button, Menu, MenuItem } from '@mui/material';
import { Check, ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { Badge } from '../badges/badge.tsx';
import { color } from '../colors.ts';
import { useMenu } from '../use-menu.ts';
import { formatCount } from '../format.ts';

interface FilterMenuProps {
  label: string;
  options: { id: string; name: string; count?: number }[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

/** A filter that keeps the rows with any of the ticked values. */
export function FilterMenu({ label, options, chosen, onChange }: FilterMenuProps): ReactElement {
  const { button, menu } = useMenu();
  const names = options.filter(({ id }) => chosen.includes(id)).map(({ name }) => name);
  return (
    <>
      <Button disabled={options.length === 0} endIcon={<ChevronDown size={14} />} {...button}>
        {label} {names.length > 0 && <Badge tone="accent">{names.length > 2 ? names.length : names.join(', ')}</Badge>}
      </Button>
      <Menu {...menu}>
        {options.map(({ id, name, count }) => {
          const ticked = chosen.includes(id);
          return (
            <MenuItem
              key={id}
              role="menuitemcheckbox"
              aria-checked={ticked}
              onClick={() => onChange(ticked ? chosen.filter((other) => other !== id) : [...chosen, id])}
            >
              <Check size={14} visibility={ticked ? 'visible' : 'hidden'} />
              {name}
              {count !== undefined && (
                <span style={{ marginLeft: 'auto', color: color.muted }}>{formatCount(count)}</span>
              )}
            </MenuItem>
          );
        })}
      </Menu>
    </>
  );
}
