import type { ReactElement } from 'react';
import { previewOf } from '../../../domain/calls/preview.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import type { RetrievedDocument } from '../../../domain/reading/documents.ts';
import { Badge } from '../badge.tsx';
import { color } from '../colors.ts';
import { Batches } from './batches.tsx';
import { ContentView } from './content-view.tsx';
import { Clipped, Fold } from './fold.tsx';
import { JsonTree } from './json-tree.tsx';
import { Column } from './surfaces.ts';

/** Documents start folded if their total length exceeds this, since they would push the answer several screens down. */
const LONGEST_OPEN = 3000;

export function DocumentList({ documents }: { documents: RetrievedDocument[] }): ReactElement {
  const startsOpen = documents.reduce((length, { text }) => length + text.length, 0) <= LONGEST_OPEN;
  return (
    <Column style={{ gap: 6 }}>
      <Batches of={documents}>
        {({ text, title, score, details }, at) => (
          <Fold
            startsOpen={startsOpen}
            heading={(open) => (
              <>
                <Badge>{at + 1}</Badge>
                <Clipped dir="auto">
                  {title && <b style={{ color: color.text, marginInlineEnd: 8 }}>{title}</b>}
                  {!open && previewOf(text)}
                </Clipped>
                {score !== undefined && `score ${stringifyJson(score)}`}
              </>
            )}
          >
            <Column>
              <ContentView value={text} />
              {Object.keys(details).length > 0 && <JsonTree value={details} room={0} />}
            </Column>
          </Fold>
        )}
      </Batches>
    </Column>
  );
}
