import type { ReactElement } from 'react';
import { color } from '../colors.ts';
import { LightDialog } from '../light/light-dialog.tsx';
import { FlexRow, Subtitle } from '../light/text.ts';
import type { Action } from './actions.ts';
import { KeyHint } from './key-hint.tsx';
import { keyName } from './key-press.ts';

export const keysAction = { label: 'All keys', keys: ['?'] } as const;

interface KeysSheetProps {
  groups: [title: string, actions: Record<string, Action>][];
  onClose: () => void;
}

export function KeysSheet({ groups, onClose }: KeysSheetProps): ReactElement {
  return (
    <LightDialog
      title="Keys"
      width={900}
      onClose={onClose}
      onKeyDown={(event) => keyName(event.nativeEvent) === keysAction.keys[0] && !event.repeat && onClose()}
    >
      <div style={{ columns: '250px 2', columnGap: 48 }}>
        {groups.map(([title, group]) => (
          <section key={title} style={{ breakInside: 'avoid', paddingBottom: 16 }}>
            <Subtitle as="h3" style={{ marginBottom: 5, color: color.muted }}>
              {title}
            </Subtitle>
            {Object.values(group).map(({ label, keys, shown = keys }) => (
              <FlexRow key={label} style={{ gap: 4, paddingBlock: 4 }}>
                <div style={{ flex: 1 }}>{label}</div>
                {shown.map((key) => (
                  <KeyHint key={key} name={key} spoken />
                ))}
              </FlexRow>
            ))}
          </section>
        ))}
      </div>
    </LightDialog>
  );
}
