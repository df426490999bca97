import type { ReactElement } from 'react';
import { previewValue } from '../../../domain/calls/preview.ts';
import type { Json } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import type { Part } from '../../../domain/messages/message.ts';
import { asObject, asString } from '../../../domain/messages/shape.ts';
import { isWeaveObject } from '../../../domain/messages/shapes/weave.ts';
import type { DisplayField } from '../../../domain/reading/fields.ts';
import { isMetadataPath } from '../../../domain/reading/field-format.ts';
import { pluralize } from '../format.ts';
import { LazyList } from './layout/lazy-list.tsx';
import { ContentView } from './messages/content-view.tsx';
import { DocumentList } from './document-list.tsx';
import { ClippedText, CollapsibleCard } from './layout/collapsible-card.tsx';
import { isBranch, JsonTree, describeSize } from './values/json-tree.tsx';
import { Conversation } from './messages/message-view.tsx';
import { PlaceholderText, Caption, Column, TextCard } from './layout/styles.ts';
import { ToolDefinitions } from './messages/tool-definitions.tsx';

const LONGEST_OPEN = 4000;
const LONGEST_OPEN_ASIDE = 600;

/** Shows one field in the form that suits it. `repeated` counts the messages already shown in the inputs. */
export function FieldView({
  field: { path, form, value: logged },
  repeated = 0,
}: {
  field: DisplayField;
  repeated?: number;
}): ReactElement {
  switch (form.kind) {
    case 'missing':
      return <EmptyCard>This call has no such field.</EmptyCard>;
    case 'messages':
      if (form.messages.length === 0) return <EmptyCard>Its tool calls stand with their results, below.</EmptyCard>;
      return (
        <Column>
          {form.tools && <ToolDefinitions tools={form.tools} />}
          {repeated > 0 && (
            <PlaceholderText>After {pluralize(repeated, 'message')} repeated from the inputs:</PlaceholderText>
          )}
          <Conversation messages={form.messages} />
        </Column>
      );
    case 'documents':
      return <DocumentList documents={form.documents} path={path} logged={logged} />;
    case 'tools':
      return <ToolDefinitions tools={form.tools} />;
    case 'texts':
      return <Texts texts={form.texts} path={path} />;
    case 'data':
      if (isBranch(form.value))
        return (
          <Data path={path} value={form.value} longestOpen={isMetadataPath(path) ? LONGEST_OPEN_ASIDE : LONGEST_OPEN} />
        );
  }
  const { value } = form;
  if (path === 'output' && value === null) return <EmptyCard>No output was logged.</EmptyCard>;
  if (path === 'inputs' && !isBranch(value)) return <EmptyCard>No inputs were logged.</EmptyCard>;
  const origin = { path, offset: value === logged ? 0 : undefined };
  const part: Part = typeof value === 'string' ? { kind: 'text', text: value, origin } : { kind: 'data', value };
  return <Conversation messages={[{ role: '', parts: [part], path }]} />;
}

export function EmptyCard({ children }: { children: string }): ReactElement {
  return (
    <TextCard data-stop style={{ paddingBlock: 6, borderStyle: 'dashed', backgroundColor: 'transparent' }}>
      <PlaceholderText>{children}</PlaceholderText>
    </TextCard>
  );
}

function Texts({ texts, path }: { texts: string[]; path: string }): ReactElement {
  return (
    <Column>
      <LazyList of={texts}>
        {(text, at) => (
          <TextCard data-stop data-path={`${path}.${at}`}>
            {texts.length > 1 && <Caption>{`${at + 1} of ${texts.length}`}</Caption>}
            <ContentView value={text} origin={{ path: `${path}.${at}`, offset: 0 }} />
          </TextCard>
        )}
      </LazyList>
    </Column>
  );
}

/** A saved model or evaluation is the same for every item, so it starts folded. */
function Data({ path, value, longestOpen }: { path: string; value: Json; longestOpen: number }): ReactElement {
  const className = isWeaveObject(value) ? asString(asObject(value)._class_name) : undefined;
  const heading = (open: boolean): ReactElement => (
    <>
      {className ? <b>{className}</b> : describeSize(value)}
      <ClippedText>{!open && previewValue(value)}</ClippedText>
    </>
  );
  return (
    <CollapsibleCard
      place={{ 'data-path': path }}
      heading={heading}
      startsOpen={!className && stringifyJson(value).length <= longestOpen}
    >
      <JsonTree value={value} />
    </CollapsibleCard>
  );
}
