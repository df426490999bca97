// One person's tabs on a queue share their claims, so they show the same item and move on together.
import { type Dispatch, useEffect, useEffectEvent, useRef, useState } from 'react';
import { v7 as uuid } from 'uuid';
import { z } from 'zod';
import { stringifyJson, tryParseJson } from '../../../domain/json/json-text.ts';
import { work } from '../../../domain/queues/item.ts';
import type { Outbox } from '../../saving/outbox.ts';
import { type FlowEvent, idOf, type OwnWork, type Visit } from './flow.ts';

const message = z.union([
  z.object({ tab: z.string(), holds: z.array(z.string()) }),
  z.object({
    finished: z.string(),
    work: work.pick({ submission_id: true, annotation_state: true, answers: true, note: true }),
  }),
]);
type Message = z.infer<typeof message>;

export interface OtherTabs {
  hold: (itemId: string) => boolean;
  holdAny: () => boolean;
  /** Call it once the outbox has the submission. */
  tellFinished: (itemId: string, work: OwnWork) => void;
}

interface OtherTabsOptions {
  userId: string;
  queueId: string;
  hand: Visit[];
  outbox: Outbox;
  dispatch: Dispatch<FlowEvent>;
}

export function useOtherTabs({ userId, queueId, hand, outbox, dispatch }: OtherTabsOptions): OtherTabs {
  const [tab] = useState(() => uuid());
  const channel = useRef<BroadcastChannel>(undefined);
  const hands = useRef(new Map<string, string[]>());
  const tell = (said: Message): void => channel.current?.postMessage(stringifyJson(said));
  const tellHand = useEffectEvent((held: Visit[] = hand) => tell({ tab, holds: held.map(idOf) }));

  const hear = useEffectEvent(async (text: unknown) => {
    const { data: heard } = message.safeParse(tryParseJson(String(text)));
    if (!heard) return;
    if ('tab' in heard) {
      if (!hands.current.has(heard.tab)) tellHand();
      hands.current.set(heard.tab, heard.holds);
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
    window.addEventListener('pagehide', () => tellHand([]), { signal });
    return () => {
      listening.abort();
      tellHand([]);
      opened.close();
      channel.current = undefined;
    };
  }, [userId, queueId]);
  useEffect(() => tellHand(hand), [hand]);

  return {
    hold: (itemId) => [...hands.current.values()].some((held) => held.includes(itemId)),
    holdAny: () => [...hands.current.values()].some((held) => held.length > 0),
    tellFinished: (finished, work) => tell({ finished, work }),
  };
}
