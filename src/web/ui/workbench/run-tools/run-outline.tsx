import { styled } from '@mui/material/styles';
import { type ReactElement, type RefObject, useEffect, useState } from 'react';
import { color } from '../../colors.ts';
import { preventFocusChange } from '../../viewer/layout/styles.ts';
import { jumpToStep } from '../../viewer/reading-cursor.ts';
import type { LongRun } from './use-long-run.ts';

/** In a longer run, one tick stands for several steps. */
const MOST_TICKS = 120;
const TICK_HEIGHT = 9;

const Track = styled('div')({ position: 'absolute', inset: '12px auto 12px 1px', width: 14 });

const Ticks = styled('div')({
  position: 'sticky',
  top: 12,
  display: 'flex',
  flexDirection: 'column',
  maxHeight: 'min(100%, 100dvh - 24px)',
  borderRadius: 3,
  overflow: 'hidden',
  pointerEvents: 'auto',
  cursor: 'pointer',
  '& > div': { flex: 1, display: 'flex', alignItems: 'center', paddingLeft: 2 },
  '& > div::before': { content: '""', width: 4, height: 2, borderRadius: 1, backgroundColor: color.lineStrong },
  '& > [data-kind=user]::before': { width: 8, backgroundColor: color.muted },
  '& > [data-kind=reply]::before': { width: 8, backgroundColor: color.accent },
  '& > [data-kind=error]::before': { width: 10, height: 4, backgroundColor: color.danger },
  '& > [data-in-view]': { backgroundColor: color.line },
});

/** Shows a tick for each step, and shades those on screen. A click on a tick goes to its step. */
export function RunOutline({
  pane,
  run: { steps, kinds },
}: {
  pane: RefObject<HTMLElement | null>;
  run: LongRun;
}): ReactElement {
  const [inView, setInView] = useState<number[]>([]);
  useEffect(() => {
    const shown = new Set<Element>();
    const observer = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) shown.add(target);
        else shown.delete(target);
      }
      setInView(steps.flatMap((step, at) => (shown.has(step) ? at : [])));
    });
    for (const step of steps) observer.observe(step);
    return () => observer.disconnect();
  }, [steps]);
  const stepsPerTick = Math.ceil(steps.length / MOST_TICKS);
  const ticks = Array.from({ length: Math.ceil(steps.length / stepsPerTick) }, (_, tick) => {
    const first = tick * stepsPerTick;
    const at = first + Math.max(0, kinds.slice(first, first + stepsPerTick).indexOf('error'));
    return (
      <div
        key={tick}
        title={`Step ${at + 1} of ${steps.length}`}
        data-kind={kinds[at]}
        data-in-view={inView.some((one) => one >= first && one < first + stepsPerTick) || undefined}
        onClick={() => pane.current && jumpToStep(pane.current, at)}
      />
    );
  });
  return (
    <Track>
      <Ticks
        role="img"
        aria-label={`Outline: at step ${(inView[0] ?? 0) + 1} of ${steps.length}`}
        style={{ height: ticks.length * TICK_HEIGHT }}
        onMouseDown={preventFocusChange}
      >
        {ticks}
      </Ticks>
    </Track>
  );
}
