import type { ReactElement } from 'react';
import { previewValue } from '../../../domain/calls/preview.ts';
import type { Json } from '../../../domain/json/json.ts';
import type { TextOrigin } from '../../../domain/messages/message.ts';
import { indexPlaces } from '../../../domain/messages/origins.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import type { RetrievedDocument } from '../../../domain/reading/documents.ts';
import { Badge } from '../badges/badge.tsx';
import { color } from '../colors.ts';
import { LazyList } from './layout/lazy-list.tsx';
import { ContentView } from './messages/content-view.tsx';
import { ClippedText, CollapsibleCard } from './layout/collapsible-card.tsx';
import { JsonTree } from './values/json-tree.tsx';
import { Column } from './layout/styles.ts';

/** Documents start folded if their total length exceeds this, since they would push the answer several screens down. */
const LONGEST_OPEN = 3000;

interface DocumentListProps {
  documents: RetrievedDocument[];
  /** The value that the documents were read from, and where it stands in the call. */
  logged?: Json;
  path?: string;
}

export function DocumentList({ documents, logged, path }: DocumentListProps): ReactElement {
  const findOrigin = (text: string, at: number): TextOrigin | undefined => {
    const entry = Array.isArray(logged) ? logged[at] : undefined;
    const found = entry && path ? indexPlaces(entry, `${path}.${at}`).get(text)?.[0] : undefined;
    return found && { path: found.path, offset: 0 };
  };
  const startsOpen = documents.reduce((length, { text }) => length + text.length, 0) <= LONGEST_OPEN;
  return (
    <Column style={{ gap: 6 }}>
      <LazyList of={documents}>
        {({ text, title, score, details }, at) => (
          <CollapsibleCard
            place={{ 'data-path': path && `${path}.${at}` }}
            startsOpen={startsOpen}
            heading={(open) => (
              <>
                <Badge>{at + 1}</Badge>
                <ClippedText dir="auto">
                  {title && <b style={{ color: color.text, marginInlineEnd: 8 }}>{title}</b>}
                  {!open && previewValue(text)}
                </ClippedText>
                {score !== undefined && `score ${stringifyJson(score)}`}
              </>
            )}
          >
            <Column>
              <ContentView value={text} origin={findOrigin(text, at)} />
              {Object.keys(details).length > 0 && <JsonTree value={details} room={0} />}
            </Column>
          </CollapsibleCard>
        )}
      </LazyList>
    </Column>
  );
}
