import { styled } from '@mui/material/styles';
import { Fragment, memo, type ReactElement, useDeferredValue } from 'react';
import { color } from '../colors.ts';
import { isChanged, type Stretch, wordDifference } from './word-difference.ts';

/** How many characters are shown on each side of a change. */
const CONTEXT = 60;

const Marked = styled('div')({
  maxHeight: '26vh',
  overflowY: 'auto',
  padding: '7px 10px',
  borderRadius: 7,
  backgroundColor: color.page,
  fontSize: 13.5,
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
  unicodeBidi: 'plaintext',
  '& del': { color: color.danger, backgroundColor: color.dangerSoft },
  '& ins': { color: color.accent, backgroundColor: color.accentSoft, textUnderlineOffset: 3 },
  // Without a gap, Arabic letters would join across the two words.
  '& del + ins': { marginInlineStart: 3 },
});

/** Shortens an unchanged stretch to the text near the changes. It is cut between words where there are spaces. */
function shortened(text: string, followsChange: boolean, precedesChange: boolean): string {
  if (text.length < 3 * CONTEXT) return text;
  const head = text.slice(0, CONTEXT).replace(/\s\S{0,20}$|\p{Surrogate}$/u, '');
  const tail = text.slice(-CONTEXT).replace(/^\S{0,20}\s|^\p{Surrogate}/u, '');
  return `${followsChange ? `${head} ` : ''}…${precedesChange ? ` ${tail}` : ''}`;
}

function withBreaksShown(text: string): string {
  return text.replaceAll('\n', '↵\n');
}

const Stretches = memo(function Stretches({ before, after }: Stretch): ReactElement[] {
  return wordDifference(before, after).map((stretch, at, all) =>
    isChanged(stretch) ? (
      <Fragment key={at}>
        {stretch.before && <del>{withBreaksShown(stretch.before)}</del>}
        {stretch.after && <ins>{withBreaksShown(stretch.after)}</ins>}
      </Fragment>
    ) : (
      <Fragment key={at}>{shortened(stretch.after, at > 0, at < all.length - 1)}</Fragment>
    ),
  );
});

/** Shows what a correction changes, word by word. It is worked out after each keystroke has been painted. */
export function Difference({ before, after }: Stretch): ReactElement {
  return (
    <Marked role="group" aria-label="Difference" dir="auto" tabIndex={0}>
      <Stretches before={before} after={useDeferredValue(after)} />
    </Marked>
  );
}
