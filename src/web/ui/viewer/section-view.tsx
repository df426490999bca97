import { styled } from '@mui/material/styles';
import type { ReactElement, ReactNode } from 'react';
import { formatHeading } from '../../../domain/reading/field-names.ts';
import type { CandidateColumn, Section } from '../../../domain/reading/sections.ts';
import { ErrorView } from './error-view.tsx';
import { FactsView } from './facts-view.tsx';
import { FieldView, EmptyCard } from './field-view.tsx';
import { candidateLabel, fieldLabel, LabelledGroup } from './layout/labelled-group.tsx';
import { Conversation } from './messages/message-view.tsx';
import { Column } from './layout/styles.ts';

const NARROWEST_CANDIDATE = 270;

/** Candidates are all side by side or all stacked, because two above a third would look like a ranking. */
const CandidateColumns = styled('div')({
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
          <LabelledGroup key={path} {...fieldLabel(path)}>
            {view}
          </LabelledGroup>
        );
      }
      case 'again':
        return (
          <LabelledGroup key={section.path} {...fieldLabel(section.path)}>
            <EmptyCard>{`The same documents as in “${formatHeading(section.first)}”.`}</EmptyCard>
          </LabelledGroup>
        );
      case 'facts':
        return <FactsView key={section.fields[0]?.path} parent={section.parent} fields={section.fields} />;
      case 'error':
        return (
          <LabelledGroup key="exception" label="Error">
            <ErrorView text={section.text} />
          </LabelledGroup>
        );
      case 'candidates':
        return (
          <Column key="candidates" style={{ gap: 20 }}>
            {section.shared.length > 0 && (
              <LabelledGroup label="The start of each conversation">
                <Conversation messages={section.shared} />
              </LabelledGroup>
            )}
            <CandidateColumns sx={{ '--count': section.candidateColumns.length }}>
              {section.candidateColumns.map(showCandidate)}
            </CandidateColumns>
          </Column>
        );
    }
  });
}

function showCandidate(candidateColumn: CandidateColumn): ReactElement {
  return (
    <LabelledGroup key={candidateColumn.path} {...candidateLabel(candidateColumn)}>
      <Column>
        <Sections sections={candidateColumn.sections} under={candidateColumn.path} />
      </Column>
    </LabelledGroup>
  );
}
