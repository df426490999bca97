import { ButtonBase, type ButtonBaseProps } from '@mui/material';
import type { ReactElement } from 'react';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { color } from '../../../ui/colors.ts';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';
import type { OpenedItems } from '../result-view.ts';

type OpensItemsProps = OpenedItems & Pick<ButtonBaseProps, 'children' | 'sx' | 'style' | 'aria-label' | 'disabled'>;

const AS_LINK = {
  color: color.accent,
  borderRadius: '3px',
  '&:hover': { textDecoration: 'underline' },
  '&:disabled': { color: 'inherit' },
};

/** A figure that opens the items behind it. Without `sx` it looks like a link. */
export function ItemsLink({ title, selection, sx = AS_LINK, style, ...button }: OpensItemsProps): ReactElement {
  const [, change] = useUrlState();
  return (
    <ButtonBase
      {...button}
      aria-haspopup="dialog"
      sx={sx}
      style={{ font: 'inherit', verticalAlign: 'baseline', ...style }}
      onClick={() => change({ items: stringifyJson({ title, selection }), page: undefined })}
    />
  );
}
