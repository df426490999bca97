import type { ReactElement } from 'react';
import type { ToolDefinition } from '../../../../domain/reading/tool-definitions.ts';
import { pluralize } from '../../format.ts';
import { LazyList } from '../layout/lazy-list.tsx';
import { ClippedText, CollapsibleCard } from '../layout/collapsible-card.tsx';
import { isBranch, JsonTree } from '../values/json-tree.tsx';
import { PlainText } from '../values/plain-text.tsx';
import { codeFont, Column } from '../layout/styles.ts';

export function ToolDefinitions({ tools }: { tools: ToolDefinition[] }): ReactElement {
  const heading = (open: boolean): ReactElement => (
    <>
      <b>{pluralize(tools.length, 'tool')} offered</b>
      <ClippedText style={codeFont}>{!open && tools.map(({ name }) => name).join(', ')}</ClippedText>
    </>
  );
  return (
    <CollapsibleCard heading={heading} startsOpen={false}>
      <Column style={{ gap: 14 }}>
        <LazyList of={tools}>
          {({ name, description = '', parameters = null }) => (
            <div>
              <b style={codeFont}>{name}</b>
              <PlainText text={description} />
              {isBranch(parameters) && <JsonTree value={parameters} />}
            </div>
          )}
        </LazyList>
      </Column>
    </CollapsibleCard>
  );
}
