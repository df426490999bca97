import { type ReactElement, type ReactNode, use } from 'react';
import { shuffleCandidates } from '../../../domain/comparing/shown-order.ts';
import { formatHeading } from '../../../domain/reading/field-names.ts';
import type { CandidateColumn, Section } from '../../../domain/reading/sections.ts';
import { ErrorView } from './error-view.tsx';
import { FactsView } from './facts-view.tsx';
import { FieldView, EmptyCard } from './field-view.tsx';
import { CandidateColumns } from './layout/candidate-columns.tsx';
import { candidateLabel, fieldLabel, LabelledGroup, unnamedCandidateLabel } from './layout/labelled-group.tsx';
import { Conversation } from './messages/message-view.tsx';
import { Column } from './layout/styles.ts';
import { ShuffleContext } from './shuffle-context.ts';

interface SectionsProps {
  sections: Section[];
  /** The path of a heading that is already shown above the sections. */
  under?: string;
  /** Whether headings must leave out the names in `under`. */
  unnamed?: boolean;
}

export function Sections({ sections, under = '', unnamed = false }: SectionsProps): ReactNode {
  const toNamedPath = (path: string): string => (unnamed ? path.slice(under.length + 1) || 'details' : path);
  return sections.map((section) => {
    switch (section.kind) {
      case 'field': {
        const { path } = section.field;
        const view = <FieldView key={path} field={section.field} repeated={section.repeated} />;
        return path === under ? (
          view
        ) : (
          <LabelledGroup key={path} {...fieldLabel(toNamedPath(path))}>
            {view}
          </LabelledGroup>
        );
      }
      case 'again':
        return (
          <LabelledGroup key={section.path} {...fieldLabel(toNamedPath(section.path))}>
            <EmptyCard>{`The same documents as in “${formatHeading(toNamedPath(section.first))}”.`}</EmptyCard>
          </LabelledGroup>
        );
      case 'facts':
        return (
          <FactsView
            key={section.fields[0]?.path}
            parent={section.parent}
            fields={section.fields}
            toNamedPath={toNamedPath}
          />
        );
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
            <Candidates columns={section.candidateColumns} />
          </Column>
        );
    }
  });
}

function Candidates({ columns }: { columns: CandidateColumn[] }): ReactElement {
  const shuffle = use(ShuffleContext);
  const unnamed = shuffle !== undefined;
  return (
    <CandidateColumns>
      {shuffleCandidates(columns, shuffle).map((column) => (
        <LabelledGroup key={column.path} {...(unnamed ? unnamedCandidateLabel(column) : candidateLabel(column))}>
          <Column>
            <Sections sections={column.sections} under={column.path} unnamed={unnamed} />
          </Column>
        </LabelledGroup>
      ))}
    </CandidateColumns>
  );
}
