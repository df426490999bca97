import type { ReactElement } from 'react';
import type { Json } from '../../../../domain/json/json.ts';
import { parseMedia } from '../../../../domain/messages/conversation.ts';
import type { Part, TextOrigin, ToolUse } from '../../../../domain/messages/message.ts';
import { unwrapLoggedValue } from '../../../../domain/reading/logged-value.ts';
import { parseRef } from '../../../../domain/refs.ts';
import { placeText } from '../logged-places.ts';
import { JsonTree } from '../values/json-tree.tsx';
import { Markdown } from '../markdown/markdown.tsx';
import { MediaView } from '../values/media-view.tsx';
import { PlaceholderText } from '../layout/styles.ts';

export type ContentPart = Exclude<Part, ToolUse>;

export function PartView({ part }: { part: ContentPart }): ReactElement {
  if (part.kind === 'data') return <ContentView value={part.value} />;
  if (part.kind !== 'media') return <ContentView value={part.text} origin={part.origin} />;
  return (
    <div>
      <MediaView media={part} />
    </div>
  );
}

/** Shows text as Markdown, an image or a sound as itself, and anything else as a tree. */
export function ContentView({ value: logged, origin }: { value: Json; origin?: TextOrigin }): ReactElement {
  const value = unwrapLoggedValue(logged);
  if (typeof value === 'string' && value.trim() === '') return <PlaceholderText>Empty text</PlaceholderText>;
  const isText = typeof value === 'string' && !parseRef(value) && !parseMedia(value);
  return isText ? (
    <Markdown text={value} {...(value === logged && placeText(origin, value))} />
  ) : (
    <JsonTree value={value} />
  );
}
