import type { ReactElement } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { candidatesOf } from '../../../domain/calls/candidates.ts';
import type { Json } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { fieldsOf } from '../../../domain/reading/fields.ts';
import { givesWayToError, shownError } from '../../../domain/reading/sections.ts';
import { Nothing } from './field-view.tsx';
import { candidateLabel, Labelled } from './labelled.tsx';
import { PlainText } from './plain-text.tsx';
import { codeFont, TextCard } from './surfaces.ts';

/** Shows each field's exact text, including everything that the formatted view leaves out. */
export function RawView({ call, fields }: { call: Call; fields: string[] }): ReactElement {
  const candidates = candidatesOf(call, fields);
  const error = shownError(call, fields);
  const shown = fieldsOf(
    call,
    fields,
    candidates.map(({ path }) => path),
  );
  return (
    <>
      {shown
        .filter((field) => !(error && givesWayToError(field)))
        .map(({ path, value }) => {
          const candidate = candidates.find((one) => one.path === path);
          return (
            <Labelled key={path} {...(candidate ? candidateLabel(candidate) : { label: path })}>
              {value === undefined ? <Nothing>This call has no such field.</Nothing> : <ExactText value={value} />}
            </Labelled>
          );
        })}
      {error && (
        <Labelled label="exception">
          <ExactText value={error} />
        </Labelled>
      )}
    </>
  );
}

function ExactText({ value }: { value: Json }): ReactElement {
  return (
    <TextCard data-stop style={codeFont}>
      <PlainText text={typeof value === 'string' && value !== '' ? value : stringifyJson(value, 2)} />
    </TextCard>
  );
}
