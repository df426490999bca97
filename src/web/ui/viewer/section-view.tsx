import { styled } from '@mui/material/styles';
import type { ReactElement, ReactNode } from 'react';
import type { Rival, Section } from '../../../domain/reading/sections.ts';
import { ErrorView } from './error-view.tsx';
import { FactsView } from './facts-view.tsx';
import { FieldView, Nothing } from './field-view.tsx';
import { candidateLabel, Labelled, spelt } from './labelled.tsx';
import { Conversation } from './message-view.tsx';
import { Column } from './surfaces.ts';

const NARROWEST_CANDIDATE = 270;

/** Candidates are all side by side or all stacked, because two above a third would look like a ranking. */
const Rivals = styled('div')({
  display: 'flex',
  flexWrap: 'wrap',
  gap: '20px 12px',
  '& > *': { flexGrow: 1, flexBasis: `calc((var(--count) * ${NARROWEST_CANDIDATE}px - 100%) * 999)`, minWidth: 0 },
});

/** `under` is the path of a heading that is already shown above the sections. */
export function Sections({ sections, under }: { sections: Section[]; under?: string }): ReactNode {
  return sections.map((section) => {
    switch (section.kind) {
      case 'field': {
        const { path } = section.field;
        const view = <FieldView key={path} field={section.field} repeated={section.repeated} />;
        return path === under ? (
          view
        ) : (
          <Labelled key={path} label={path}>
            {view}
          </Labelled>
        );
      }
      case 'again':
        return (
          <Labelled key={section.path} label={section.path}>
            <Nothing>{`The same documents as in ${spelt(section.first)}.`}</Nothing>
          </Labelled>
        );
      case 'facts':
        return <FactsView key={section.fields[0]?.path} parent={section.parent} fields={section.fields} />;
      case 'error':
        return (
          <Labelled key="exception" label="exception">
            <ErrorView text={section.text} />
          </Labelled>
        );
      case 'candidates':
        return (
          <Column key="candidates" style={{ gap: 20 }}>
            {section.shared.length > 0 && (
              <Labelled label="The start of each conversation">
                <Conversation messages={section.shared} />
              </Labelled>
            )}
            <Rivals sx={{ '--count': section.rivals.length }}>{section.rivals.map(showRival)}</Rivals>
          </Column>
        );
    }
  });
}

function showRival(rival: Rival): ReactElement {
  return (
    <Labelled key={rival.path} {...candidateLabel(rival)}>
      <Column>
        <Sections sections={rival.sections} under={rival.path} />
      </Column>
    </Labelled>
  );
}
