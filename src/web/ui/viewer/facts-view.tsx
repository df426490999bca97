import styled from '@emotion/styled';
import type { ReactElement } from 'react';
import { formatHeading, formatKey, getFieldKey } from '../../../domain/reading/field-names.ts';
import type { DisplayField } from '../../../domain/reading/fields.ts';
import { color } from '../colors.ts';
import { LabelledGroup } from './layout/labelled-group.tsx';
import { codeFont, PlaceholderText } from './layout/styles.ts';
import { placeText } from './logged-places.ts';
import { formatOneLine } from './values/json-tree.tsx';

const List = styled('dl')({
  ...codeFont,
  display: 'flex',
  flexWrap: 'wrap',
  gap: 6,
  margin: 0,
  borderRadius: 6,
  overflowWrap: 'anywhere',
  '& > div': { padding: '3px 9px', borderRadius: 6, backgroundColor: color.sunken },
  '& dt': { display: 'inline', marginInlineEnd: 8, color: color.muted },
  '& dd': { display: 'inline', margin: 0, unicodeBidi: 'plaintext', whiteSpace: 'pre-wrap' },
});

interface FactsViewProps {
  parent: string;
  fields: DisplayField[];
  /** Returns the part of a path that a heading may name. */
  toNamedPath: (path: string) => string;
}

/** Shows small values side by side under their parent's heading. A single value needs no heading. */
export function FactsView({ parent, fields, toNamedPath }: FactsViewProps): ReactElement {
  const alone = fields.length === 1 ? fields[0] : undefined;
  return (
    <LabelledGroup label={formatHeading(toNamedPath(alone?.path ?? parent))} heading={alone && null}>
      <List data-stop data-path={alone?.path}>
        {fields.map(({ path, form, value: logged }) => {
          const value = 'value' in form ? form.value : null;
          return (
            <div key={path}>
              <dt>{alone ? formatHeading(toNamedPath(path)) : formatKey(getFieldKey(path))}</dt>
              <dd {...(typeof logged === 'string' && logged === value && placeText({ path, offset: 0 }, logged))}>
                {value === '' ? (
                  <PlaceholderText>empty</PlaceholderText>
                ) : typeof value === 'string' ? (
                  value
                ) : (
                  formatOneLine(value)
                )}
              </dd>
            </div>
          );
        })}
      </List>
    </LabelledGroup>
  );
}
