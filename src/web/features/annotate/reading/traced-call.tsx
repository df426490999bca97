import type { ReactElement, ReactNode } from 'react';
import { wholeCallFields } from '../../../../domain/calls/paths.ts';
import { callName } from '../../../../domain/calls/summary.ts';
import type { Shuffle } from '../../../../domain/comparing/shown-order.ts';
import type { Item } from '../../../../domain/queues/item.ts';
import { useCall } from '../../../api/generated/calls.ts';
import { KeyButton } from '../../../ui/keys/key-button.tsx';
import { Banner } from '../../../ui/light/banner.tsx';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { CallView } from '../../../ui/viewer/call-view.tsx';
import { readingColumn } from '../../../ui/viewer/layout/styles.ts';
import { actions } from '../actions.ts';

interface TracedCallProps {
  item: Item;
  callId: string;
  shuffle: Shuffle | undefined;
  raw: boolean;
  buttons: ReactNode;
}

/** A call of the item's trace, read in place of the item. */
export function TracedCall({ item, callId, shuffle, raw, buttons }: TracedCallProps): ReactElement {
  const read = useCall({ project_id: item.project_id, id: callId, include_trace_conversation: true });
  const name = read.data?.call ? callName(read.data.call) : 'another call';
  return (
    <>
      <Banner
        severity="info"
        style={{ ...readingColumn, position: 'sticky', top: 0, zIndex: 1, marginBottom: 12, paddingBlock: 2 }}
        buttons={
          <KeyButton quiet does={actions.item}>
            Back to the item
          </KeyButton>
        }
      >
        {callId === item.call_id ? (
          'These are all the fields of the item’s call.'
        ) : (
          <>
            This is <bdi>{name}</bdi>. Your answers are for the item.
          </>
        )}
      </Banner>
      <Loaded query={read}>
        {({ call }) => (
          <CallView call={call} fields={wholeCallFields(call)} shuffle={shuffle} raw={raw} actions={buttons} />
        )}
      </Loaded>
    </>
  );
}
