import type { ReactElement } from 'react';
import { previewOf } from '../../../domain/calls/preview.ts';
import type { Json } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import type { Part } from '../../../domain/messages/message.ts';
import { objectOf, textOf } from '../../../domain/messages/shape.ts';
import { isWeaveObject } from '../../../domain/messages/shapes/weave.ts';
import type { Field } from '../../../domain/reading/fields.ts';
import { isAside } from '../../../domain/reading/form.ts';
import { counted } from '../wording.ts';
import { Batches } from './batches.tsx';
import { ContentView } from './content-view.tsx';
import { DocumentList } from './document-list.tsx';
import { Clipped, Fold } from './fold.tsx';
import { isBranch, JsonTree, sizeOf } from './json-tree.tsx';
import { Conversation } from './message-view.tsx';
import { Absent, Caption, Column, TextCard } from './surfaces.ts';
import { ToolDefinitions } from './tool-definitions.tsx';

const LONGEST_OPEN = 4000;
const LONGEST_OPEN_ASIDE = 600;

/** Shows one field in the form that suits it. `repeated` counts the messages already shown in the inputs. */
export function FieldView({ field: { path, form }, repeated = 0 }: { field: Field; repeated?: number }): ReactElement {
  switch (form.kind) {
    case 'missing':
      return <Nothing>This call has no such field.</Nothing>;
    case 'messages':
      if (form.messages.length === 0) return <Nothing>Its tool calls stand with their results, below.</Nothing>;
      return (
        <Column>
          {repeated > 0 && <Absent>After {counted(repeated, 'message')} repeated from the inputs:</Absent>}
          <Conversation messages={form.messages} />
        </Column>
      );
    case 'documents':
      return <DocumentList documents={form.documents} />;
    case 'tools':
      return <ToolDefinitions tools={form.tools} />;
    case 'texts':
      return <Texts texts={form.texts} />;
    case 'data':
      if (isBranch(form.value))
        return <Data value={form.value} longestOpen={isAside(path) ? LONGEST_OPEN_ASIDE : LONGEST_OPEN} />;
  }
  const { value } = form;
  if (path === 'output' && value === null) return <Nothing>No output was logged.</Nothing>;
  if (path === 'inputs' && !isBranch(value)) return <Nothing>No inputs were logged.</Nothing>;
  const part: Part = typeof value === 'string' ? { kind: 'text', text: value } : { kind: 'data', value };
  return <Conversation messages={[{ role: '', parts: [part] }]} />;
}

export function Nothing({ children }: { children: string }): ReactElement {
  return (
    <TextCard data-stop style={{ paddingBlock: 6, borderStyle: 'dashed', backgroundColor: 'transparent' }}>
      <Absent>{children}</Absent>
    </TextCard>
  );
}

function Texts({ texts }: { texts: string[] }): ReactElement {
  return (
    <Column>
      <Batches of={texts}>
        {(text, at) => (
          <TextCard data-stop>
            {texts.length > 1 && <Caption>{`${at + 1} of ${texts.length}`}</Caption>}
            <ContentView value={text} />
          </TextCard>
        )}
      </Batches>
    </Column>
  );
}

/** A saved model or evaluation is the same for every item, so it starts folded. */
function Data({ value, longestOpen }: { value: Json; longestOpen: number }): ReactElement {
  const className = isWeaveObject(value) ? textOf(objectOf(value)._class_name) : undefined;
  const heading = (open: boolean): ReactElement => (
    <>
      {className ? <b>{className}</b> : sizeOf(value)}
      <Clipped>{!open && previewOf(value)}</Clipped>
    </>
  );
  return (
    <Fold heading={heading} startsOpen={!className && stringifyJson(value).length <= longestOpen}>
      <JsonTree value={value} />
    </Fold>
  );
}
