import styled from '@emotion/styled';
import type { ReactElement } from 'react';
import type { PlaceAttributes } from '../logged-places.ts';

const BLOCK_LENGTH = 8000;
/** Matches up to a block's length of text. It ends at a line break if there is one, and never within a character. */
const BLOCK = new RegExp(`[^]{1,${BLOCK_LENGTH}}(?:\\n|$)|[^]{1,${BLOCK_LENGTH}}`, 'gu');

const Block = styled('div')({
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
  unicodeBidi: 'plaintext',
  '& + &': { contentVisibility: 'auto', containIntrinsicHeight: 'auto 2000px' },
});

/** Shows text exactly as written. It is split into blocks, so that the browser lays out only those on screen. */
export function PlainText({ text, ...place }: { text: string } & PlaceAttributes): ReactElement {
  return (
    <div {...place}>
      {text.match(BLOCK)?.map((block, at) => (
        <Block key={at}>{block}</Block>
      ))}
    </div>
  );
}
