import styled from '@emotion/styled';
import { type ReactElement, useMemo, useState } from 'react';
import { previewValue } from '../../../../domain/calls/preview.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { isJsonObject, type Json } from '../../../../domain/json/json.ts';
import { parseMedia } from '../../../../domain/messages/conversation.ts';
import { unwrapLoggedValue } from '../../../../domain/reading/logged-value.ts';
import { isRef, parseRef } from '../../../../domain/refs.ts';
import { color, hairline } from '../../colors.ts';
import { formatCount, pluralize } from '../../format.ts';
import { useMayHoldMatch } from '../finding.ts';
import { Caret, ClippedText } from '../layout/collapsible-card.tsx';
import { BareButton, codeFont, preventFocusChange } from '../layout/styles.ts';
import { MediaView } from './media-view.tsx';
import { PlainText } from './plain-text.tsx';
import { recordTable } from './record-table.tsx';
import { RefNote } from './ref-note.tsx';

const ROWS_AT_ONCE = 100;
/** Roughly how many rows a tree shows expanded at first. Each branch gets an equal share of its parent's allowance. */
const OPEN_ROWS = 400;
/** Branches deeper than this start folded, since drawing hundreds of levels at once can overflow the stack. */
const DEEPEST_OPEN = 30;
const LONGEST_LIST_IN_LINE = 60;

const Rows = styled('div')({
  ...codeFont,
  display: 'grid',
  gridTemplateColumns: 'fit-content(40%) minmax(0, 1fr)',
  columnGap: 20,
  overflowWrap: 'anywhere',
});
const Key = styled('span')({ color: color.muted });
const WideButton = styled(BareButton)({
  gridColumn: '1 / -1',
  display: 'flex',
  alignItems: 'center',
  gap: 6,
  color: color.muted,
  whiteSpace: 'nowrap',
  overflow: 'hidden',
});
const Nested = styled('div')({ gridColumn: '1 / -1', marginLeft: 2, paddingLeft: 12, borderLeft: hairline });

interface JsonTreeProps {
  value: Json;
  room?: number;
  depth?: number;
  /** Renders a leaf in a custom way, or returns undefined to use the default. */
  showLeaf?: (value: Json) => ReactElement | undefined;
}

/** Shows any JSON value as rows of keys and values, keeping the exact digits of its numbers. */
export function JsonTree({ value, room = OPEN_ROWS, depth = 0, showLeaf }: JsonTreeProps): ReactElement {
  const entries = useMemo(
    () => getEntries(value).map(([key, entry]) => [key, unwrapLoggedValue(entry)] as const),
    [value],
  );
  const [rows, setLimit] = useState(ROWS_AT_ONCE);
  const limit = useMayHoldMatch(entries.length > rows ? entries : undefined) ? entries.length : rows;
  if (!isBranch(value)) return <Leaf value={value} showLeaf={showLeaf} />;
  const table = recordTable(value);
  if (table) return table;
  const share = room / (entries.filter(([, entry]) => isBranch(entry)).length || 1) - 1;
  return (
    <Rows>
      {entries.slice(0, limit).map(([key, entry]) => (
        <Row key={key} name={key} value={entry} room={share} depth={depth} showLeaf={showLeaf} />
      ))}
      {entries.length > limit && (
        <WideButton type="button" onMouseDown={preventFocusChange} onClick={() => setLimit(limit * 4)}>
          <u>Show more ({formatCount(entries.length - limit)} left)</u>
        </WideButton>
      )}
    </Rows>
  );
}

function Row({ name, value, room, depth = 0, showLeaf }: JsonTreeProps & { name: string; room: number }): ReactElement {
  const size = getEntries(value).length;
  const [chosen, setOpen] = useState<boolean>();
  const found = useMayHoldMatch(isBranch(value) ? value : undefined);
  const open = chosen ?? ((size <= room && depth < DEEPEST_OPEN) || found);
  if (!isBranch(value)) {
    return (
      <>
        <Key>{name}</Key>
        <Leaf value={value} showLeaf={showLeaf} />
      </>
    );
  }
  return (
    <>
      <WideButton type="button" aria-expanded={open} onMouseDown={preventFocusChange} onClick={() => setOpen(!open)}>
        <Caret />
        {name}
        {!open && <ClippedText>{`${describeSize(value)} · ${previewValue(value)}`}</ClippedText>}
      </WideButton>
      {open && (
        <Nested>
          <JsonTree value={value} room={room} depth={depth + 1} showLeaf={showLeaf} />
        </Nested>
      )}
    </>
  );
}

function Leaf({ value, showLeaf }: JsonTreeProps): ReactElement {
  return <div style={codeFont}>{showLeaf?.(value) ?? showPlainLeaf(value)}</div>;
}

function showPlainLeaf(value: Json): ReactElement {
  const media = parseMedia(value);
  if (media) return <MediaView media={media} />;
  if (typeof value !== 'string') return <PlainText text={formatOneLine(value)} />;
  return parseRef(value) ? <RefNote to={value} /> : <PlainText text={`"${value}"`} />;
}

export function formatOneLine(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(formatOneLine).join(', ')}]`;
  if (!isJsonObject(value)) return stringifyJson(value);
  const entries = Object.entries(value).map(([key, entry]) => `${key}: ${formatOneLine(entry)}`);
  return `{${entries.join(', ')}}`;
}

/** Describes a value's size, as in "3 items" or "1 key". */
export function describeSize(value: Json): string {
  return pluralize(getEntries(value).length, Array.isArray(value) ? 'item' : 'key');
}

export function isBranch(value: Json): boolean {
  if (!Array.isArray(value)) return isJsonObject(value) && Object.keys(value).length > 0 && !parseMedia(value);
  const isPlain = (entry: Json): boolean => !Array.isArray(entry) && !isJsonObject(entry) && !isRef(entry);
  return value.length > 12 || !value.every(isPlain) || formatOneLine(value).length > LONGEST_LIST_IN_LINE;
}

function getEntries(value: Json): [string, Json][] {
  return Array.isArray(value) || isJsonObject(value) ? Object.entries(value) : [];
}
