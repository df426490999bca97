import type { ReactElement, ReactNode } from 'react';
import { color } from '../../ui/colors.ts';
import { formatClockTime } from '../../ui/format.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { Banner } from '../../ui/light/banner.tsx';
import { FlexRow, SmallText } from '../../ui/light/text.ts';
import { Card } from '../../ui/viewer/layout/styles.ts';
import { savingActions } from '../actions.ts';
import type { Entry } from '../entry.ts';
import { summariseEntry, WorkSummary } from './work-summary.tsx';

function Side({ title, button, children }: { title: string; button: ReactNode; children: ReactNode }): ReactElement {
  return (
    <Card role="group" aria-label={title} style={{ flex: '1 1 260px', minWidth: 0, padding: '6px 8px 8px 12px' }}>
      <FlexRow style={{ marginBottom: 4 }}>
        <SmallText style={{ flex: 1, fontWeight: 600, color: color.text }}>{title}</SmallText>
        {button}
      </FlexRow>
      <div tabIndex={0} style={{ maxHeight: '18vh', overflowY: 'auto' }}>
        {children}
      </div>
    </Card>
  );
}

interface ConflictNoticeProps {
  entry: Entry;
  /** How many conflicts there are, this one included. */
  count: number;
}

/** Shows this browser's work beside the server's, and asks which to keep. The page below stays usable. */
export function ConflictNotice({ entry, count }: ConflictNoticeProps): ReactElement | null {
  if (entry.status.state !== 'conflict') return null;
  const { other } = entry.status;
  return (
    <Banner square severity="error">
      <strong>
        <bdi>{entry.title}</bdi> {entry.kind === 'ruling' ? 'was also ruled on' : 'was also answered'} somewhere else.
      </strong>{' '}
      Choose which to keep.{count > 1 && ` This is the first of ${count}.`}
      <FlexRow style={{ flexWrap: 'wrap', alignItems: 'stretch', marginTop: 6, maxWidth: 1100 }}>
        <Side
          title="In this browser"
          button={
            <KeyButton does={savingActions.keepOwn} size="small">
              Keep this one
            </KeyButton>
          }
        >
          <WorkSummary entry={entry} summary={summariseEntry(entry)} />
        </Side>
        <Side
          title={`Saved${other.author ? ` by ${other.author}` : ''} at ${formatClockTime(other.saved_at)}`}
          button={
            <KeyButton does={savingActions.keepSaved} size="small">
              Keep the saved one
            </KeyButton>
          }
        >
          <WorkSummary entry={entry} summary={other} />
        </Side>
      </FlexRow>
    </Banner>
  );
}
