import type { ReactElement } from 'react';
import type { Json } from '../../../domain/json/json.ts';
import { mediaOf } from '../../../domain/messages/conversation.ts';
import type { Part, ToolUse } from '../../../domain/messages/message.ts';
import { readable } from '../../../domain/reading/readable.ts';
import { parseRef } from '../../../domain/refs.ts';
import { JsonTree } from './json-tree.tsx';
import { Markdown } from './markdown.tsx';
import { MediaView } from './media-view.tsx';
import { Absent } from './surfaces.ts';

export type Said = Exclude<Part, ToolUse>;

export function PartView({ part }: { part: Said }): ReactElement {
  if (part.kind !== 'media') return <ContentView value={part.kind === 'data' ? part.value : part.text} />;
  return (
    <div>
      <MediaView media={part} />
    </div>
  );
}

/** Shows text as Markdown, an image or a sound as itself, and anything else as a tree. */
export function ContentView({ value: logged }: { value: Json }): ReactElement {
  const value = readable(logged);
  if (typeof value === 'string' && value.trim() === '') return <Absent>Empty text</Absent>;
  const isText = typeof value === 'string' && !parseRef(value) && !mediaOf(value);
  return isText ? <Markdown text={value} /> : <JsonTree value={value} />;
}
