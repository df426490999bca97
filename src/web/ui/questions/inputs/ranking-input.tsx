import styled from '@emotion/styled';
import type { ReactElement } from 'react';
import { sameJson } from '../../../../domain/json/json.ts';
import { listPicks } from '../../../../domain/questions/answer-values.ts';
import { color } from '../../colors.ts';
import { KeyHint } from '../../keys/key-hint.tsx';
import type { InputProps } from '../control.ts';
import type { KeyedOption } from './keyed-options.ts';
import { Choice, OptionGroup } from './option-inputs.tsx';
import { rankNext } from './rank-next.ts';

const Place = styled('span')({ flex: 'none', marginInlineStart: 'auto', fontSize: 12.5 });
const NextPlace = styled('div')({ marginTop: 6, color: color.muted, fontSize: 12.5, overflowWrap: 'anywhere' });

/** Nine short options in one column would push the other questions out of view. */
const GRID = { display: 'grid', gridTemplateColumns: 'repeat(3, minmax(0, 1fr))' };

function formatPlace(at: number): string {
  return ['1st', '2nd', '3rd'][at] ?? `${at + 1}th`;
}

/** The options keep their places and keys while they are ranked, so that nothing moves under a finger or the pointer. */
export function RankingInput({ options, value, onChange }: InputProps & { options: KeyedOption[] }): ReactElement {
  const ranked = listPicks(value).flatMap((entry) => options.find((option) => sameJson(option.value, entry)) ?? []);
  const isCompact = options.length > 4 && options.every(({ label }) => label.length <= 2);
  const next = ranked.length === 0 ? 'Pick the best first.' : ' > …';
  return (
    <>
      <OptionGroup style={isCompact ? GRID : undefined}>
        {options.map((option, at) => {
          const place = ranked.indexOf(option);
          const pick = (): void => {
            const outcome = rankNext(options, value, option);
            onChange(outcome.value, outcome.settled);
          };
          return (
            <Choice
              key={at}
              role="checkbox"
              aria-checked={place >= 0}
              aria-keyshortcuts={option.keys[0]}
              onClick={pick}
            >
              {option.keys[0] && <KeyHint name={option.keys[0]} />}
              <span dir="auto">{option.label}</span> {place >= 0 && <Place>{formatPlace(place)}</Place>}
            </Choice>
          );
        })}
      </OptionGroup>
      <NextPlace aria-live="polite">
        {ranked.map(({ label }) => label).join(' > ')}
        {ranked.length < options.length && next}
      </NextPlace>
    </>
  );
}
