import type { CSSProperties, ReactElement } from 'react';
import { nameInRef } from '../../../domain/refs.ts';
import type { OpenItem } from './flow/flow.ts';
import { itemName } from './item-name.ts';

const unseen: CSSProperties = {
  position: 'fixed',
  top: 0,
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};

/** Tells a screen reader of each item. */
export function ItemAnnouncer({ openItem }: { openItem: OpenItem | undefined }): ReactElement {
  return (
    <div aria-live="polite" aria-atomic style={unseen}>
      {openItem &&
        `${itemName(openItem.item)}, ${openItem.work ? 'seen before' : 'new'}: ${nameInRef(openItem.item.call_op_name)}`}
    </div>
  );
}
