import styled from '@emotion/styled';
import { memo, type ReactElement, useMemo } from 'react';
import { color, hairline } from '../../colors.ts';
import { RenderWhenNear } from '../layout/render-when-near.tsx';
import { codeFont } from '../layout/styles.ts';
import type { PlaceAttributes } from '../logged-places.ts';
import { PlainText } from '../values/plain-text.tsx';
import { showNodes } from './nodes.tsx';
import { parseMarkdown } from './parse.ts';
import { splitMarkdown } from './pieces.ts';

const PIECES_AT_ONCE = 2;

const Prose = styled('div')({
  fontSize: 15,
  lineHeight: 1.6,
  overflowWrap: 'anywhere',
  '& :is(p, ul, ol, pre, blockquote, .table, .formula, hr)': { margin: '8px 0' },
  '& :is(p, .line)': { whiteSpace: 'pre-wrap' },
  // A list item, or an Arabic line in an English paragraph, takes its own text direction. Lines of an Arabic paragraph
  // do not, because one that begins with a Latin letter is usually an Arabic option such as "A.".
  '& :is(p:dir(ltr), .line)': { unicodeBidi: 'plaintext', textAlign: 'left' },
  '& .line:dir(rtl)': { textAlign: 'right' },
  '& :is(h1, h2, h3, h4, h5, h6)': { margin: '14px 0 4px', fontSize: '1em', fontWeight: 620 },
  '& h1': { fontSize: '1.2em' },
  '& h2': { fontSize: '1.1em' },
  '&& > :first-child': { marginTop: 0 },
  '&& > :last-child': { marginBottom: 0 },
  '& :is(ul, ol)': {
    display: 'grid',
    gridTemplateColumns: 'minmax(20px, auto) minmax(0, 1fr)',
    columnGap: 6,
    padding: 0,
  },
  '& li': { display: 'grid', gridColumn: '1 / -1', gridTemplateColumns: 'subgrid', alignItems: 'baseline' },
  '& .marker': { textAlign: 'end', whiteSpace: 'nowrap' },
  '& li > div > :is(ul, ol)': { margin: 0 },
  '& li > div > p': { margin: '4px 0' },
  '& .target': { color: color.muted, fontSize: 12.5 },
  '& .tick + .line': { display: 'inline' },
  '& code': { ...codeFont, padding: '1px 4px', borderRadius: 4, backgroundColor: color.page },
  '& pre code': { padding: 0 },
  '& blockquote': { paddingInlineStart: 12, borderInlineStart: `3px solid ${color.lineStrong}`, color: color.muted },
  '& :is(.table, .formula)': { display: 'block', overflow: 'auto hidden', position: 'relative' },
  '& table': { borderCollapse: 'collapse', fontSize: 14, overflowWrap: 'normal' },
  '& :is(th, td)': { padding: '4px 10px', border: hairline, textAlign: 'start', unicodeBidi: 'plaintext' },
  '& th': { backgroundColor: color.page, fontWeight: 600 },
  '& hr': { border: 0, borderTop: hairline },
  '& .katex': { fontSize: '1.12em', whiteSpace: 'normal' },
  '& .katex-display': { margin: '4px 0' },
});

const placeholder = {
  whiteSpace: 'pre-wrap',
  contentVisibility: 'auto',
  containIntrinsicHeight: 'auto 1200px',
} as const;

/** Renders Markdown of any length. Later pieces stay as plain, searchable text until you scroll near them. */
export const Markdown = memo(function Markdown({ text, ...place }: { text: string } & PlaceAttributes): ReactElement {
  const pieces = useMemo(() => splitMarkdown(text), [text]);
  return (
    <Prose {...place}>
      {pieces.map((piece, at) =>
        at < PIECES_AT_ONCE ? (
          <Piece key={at} text={piece} />
        ) : (
          <RenderWhenNear key={at} placeholder={<div style={placeholder}>{piece}</div>}>
            <Piece text={piece} />
          </RenderWhenNear>
        ),
      )}
    </Prose>
  );
});

function Piece({ text }: { text: string }): ReactElement {
  const nodes = parseMarkdown(text);
  return nodes ? <>{showNodes(nodes, true)}</> : <PlainText text={text} />;
}
