// One person's tabs on a queue share their claims, so they show the same item and move on together.
import { type Dispatch, useEffect, useEffectEvent, useRef, useState } from 'react';
import { v7 as uuid } from 'uuid';
import { z } from 'zod';
import { stringifyJson, tryParseJson } from '../../../../domain/json/json-text.ts';
import { work } from '../../../../domain/queues/item.ts';
import type { Outbox } from '../../../saving/outbox.ts';
import { type FlowEvent, getItemId, type OwnWork, type OpenItem } from './flow.ts';

const message = z.union([
  z.object({ tab: z.string(), holds: z.array(z.string()) }),
  z.object({
    finished: z.string(),
    work: work
      .pick({ submission_id: true, annotation_state: true, answers: true, note: true })
      .extend({ rubric_version: z.number().optional() }),
  }),
]);
type Message = z.infer<typeof message>;

export interface OtherTabs {
  holdsItem: (itemId: string) => boolean;
  holdsAnyItem: () => boolean;
  /** Call it once the outbox has the submission. */
  tellFinished: (itemId: string, work: OwnWork) => void;
}

interface OtherTabsOptions {
  userId: string;
  queueId: string;
  claimedItems: OpenItem[];
  outbox: Outbox;
  dispatch: Dispatch<FlowEvent>;
}

export function useOtherTabs({ userId, queueId, claimedItems, outbox, dispatch }: OtherTabsOptions): OtherTabs {
  const [tab] = useState(() => uuid());
  const channel = useRef<BroadcastChannel>(undefined);
  const claimsByTab = useRef(new Map<string, string[]>());
  const tell = (said: Message): void => channel.current?.postMessage(stringifyJson(said));
  const broadcastClaims = useEffectEvent((held: OpenItem[] = claimedItems) =>
    tell({ tab, holds: held.map(getItemId) }),
  );

  const hear = useEffectEvent(async (text: unknown) => {
    const { data: heard } = message.safeParse(tryParseJson(String(text)));
    if (!heard) return;
    if ('tab' in heard) {
      if (!claimsByTab.current.has(heard.tab)) broadcastClaims();
      claimsByTab.current.set(heard.tab, heard.holds);
    } else {
      // The next claim must exclude the item for as long as it is unsent.
      await outbox.refresh();
      dispatch({ type: 'finished-in-other-tab', itemId: heard.finished, work: heard.work });
    }
  });
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const opened = new BroadcastChannel(`heddle-queue:${userId}:${queueId}`);
    channel.current = opened;
    opened.addEventListener('message', ({ data }) => void hear(data));
    window.addEventListener('pagehide', () => broadcastClaims([]), { signal });
    return () => {
      listening.abort();
      broadcastClaims([]);
      opened.close();
      channel.current = undefined;
    };
  }, [userId, queueId]);
  useEffect(() => broadcastClaims(claimedItems), [claimedItems]);

  return {
    holdsItem: (itemId) => [...claimsByTab.current.values()].some((held) => held.includes(itemId)),
    holdsAnyItem: () => [...claimsByTab.current.values()].some((held) => held.length > 0),
    tellFinished: (finished, work) => tell({ finished, work }),
  };
}
