import { type ReactElement, type ReactNode, useMemo } from 'react';
import { previewValue } from '../../../../domain/calls/preview.ts';
import { isJsonObject, type Json } from '../../../../domain/json/json.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { parseBlocks, parseMedia } from '../../../../domain/messages/conversation.ts';
import type { ToolUse } from '../../../../domain/messages/message.ts';
import { parseDocuments } from '../../../../domain/reading/documents.ts';
import { unwrapLoggedValue } from '../../../../domain/reading/logged-value.ts';
import { isRef } from '../../../../domain/refs.ts';
import { hasToolFailed } from '../../../../domain/runs/failed-tool.ts';
import { Badge } from '../../badges/badge.tsx';
import { color } from '../../colors.ts';
import { pluralize } from '../../format.ts';
import { placeCard, placeText } from '../logged-places.ts';
import { PartView } from './content-view.tsx';
import { DocumentList } from '../document-list.tsx';
import { ClippedText, CollapsibleCard } from '../layout/collapsible-card.tsx';
import { formatOneLine, JsonTree, describeSize } from '../values/json-tree.tsx';
import { PlainText } from '../values/plain-text.tsx';
import { PlaceholderText, Caption, codeFont, Column } from '../layout/styles.ts';

/** Arguments longer than this are clipped in the heading, and shown in full beneath it. */
const SHORT_ARGUMENTS = 44;
const LONGEST_OPEN = 1200;
/** A folded card quotes a result up to this long, or an error, and gives the size of any other. */
const LONGEST_QUOTED = 60;

/** Which tool calls start folded. */
export type Folding = 'none' | 'long' | 'all';

export function ToolView({ tool, folding = 'long' }: { tool: ToolUse; folding?: Folding }): ReactElement {
  const { input, result, line, size, failed } = useMemo(() => {
    const [input, result] = [tool.input, tool.result].map((value) => value && unwrapLoggedValue(value));
    const size = stringifyJson(result ?? null).length;
    return { input, result, size, failed: hasToolFailed(tool), line: input === undefined ? '' : argumentLine(input) };
  }, [tool]);
  const long = size > LONGEST_OPEN;
  const clipped = input !== undefined && line.length > SHORT_ARGUMENTS;
  const Line = clipped ? ClippedText : 'span';
  const heading = (open: boolean): ReactElement => (
    <>
      <Badge tone={failed ? 'danger' : undefined}>
        {failed ? 'Failed' : input === undefined ? 'Tool result' : 'Tool'}
      </Badge>
      <Line style={{ ...codeFont, flex: 1, color: color.text, ...(!clipped && wrapped) }}>
        <b>{tool.name}</b>
        {input !== undefined && `(${line.slice(0, 200)})`}
      </Line>
      {!open && result !== undefined && (
        <ClippedText
          dir="auto"
          style={{ flex: '0 1 auto', maxWidth: failed ? '55%' : '35%', color: failed ? color.danger : undefined }}
        >
          {size <= LONGEST_QUOTED || failed ? previewValue(result) : describeResultSize(result)}
        </ClippedText>
      )}
    </>
  );
  const startsOpen = folding === 'none' || (folding === 'long' && !long);
  return (
    <CollapsibleCard place={placeCard(tool)} heading={heading} step={failed ? 'error' : 'tool'} startsOpen={startsOpen}>
      <Column>
        {clipped && <Payload label="Arguments" value={input} />}
        {result === undefined ? (
          <PlaceholderText>No result was logged here.</PlaceholderText>
        ) : (
          <Payload
            label={clipped ? 'Result' : undefined}
            value={result}
            path={result === tool.result ? tool.resultPath : undefined}
          />
        )}
      </Column>
    </CollapsibleCard>
  );
}

const wrapped = { paddingBlock: 8, whiteSpace: 'normal', overflowWrap: 'anywhere' } as const;

/** `path` says where the value was logged, if it is shown as logged. */
function Payload({ label, value, path }: { label?: string; value: Json; path?: string }): ReactElement {
  return (
    <div>
      {label && <Caption>{label}</Caption>}
      {showPayload(value, path)}
    </div>
  );
}

/** A tool's text is written by a program, so it is not rendered as Markdown. */
function showPayload(value: Json, path: string | undefined): ReactNode {
  const documents = parseDocuments(value);
  if (documents) return <DocumentList documents={documents} path={path} logged={value} />;
  const parts = parseBlocks(value)?.map((part, at) => {
    if (part.kind === 'tool') return <ToolView key={at} tool={part} />;
    return part.kind === 'text' ? (
      <Payload key={at} value={unwrapLoggedValue(part.text)} />
    ) : (
      <PartView key={at} part={part} />
    );
  });
  if (parts) return <Column>{parts}</Column>;
  if (typeof value !== 'string' || value === '' || isRef(value) || parseMedia(value)) return <JsonTree value={value} />;
  return (
    <div style={codeFont}>
      <PlainText text={value} {...(path && placeText({ path, offset: 0 }, value))} />
    </div>
  );
}

function argumentLine(input: Json): string {
  if (typeof input === 'string') return input;
  return isJsonObject(input) ? formatOneLine(input).slice(1, -1) : formatOneLine(input);
}

function describeResultSize(result: Json): string {
  if (typeof result !== 'string') return describeSize(result);
  return result.includes('\n') ? pluralize(result.split('\n').length, 'line') : pluralize(result.length, 'character');
}
