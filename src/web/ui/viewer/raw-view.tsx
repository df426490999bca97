import { type ReactElement, use } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { findCandidates } from '../../../domain/calls/candidates.ts';
import { shuffleCandidates } from '../../../domain/comparing/shown-order.ts';
import type { Json } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { readDisplayFields } from '../../../domain/reading/fields.ts';
import { isReplacedByError, shownError } from '../../../domain/reading/sections.ts';
import { EmptyCard } from './field-view.tsx';
import { candidateLabel, fieldLabel, LabelledGroup, unnamedCandidateLabel } from './layout/labelled-group.tsx';
import { ShuffleContext } from './shuffle-context.ts';
import { placeText } from './logged-places.ts';
import { PlainText } from './values/plain-text.tsx';
import { codeFont, TextCard } from './layout/styles.ts';

/** Shows each field's exact text, including everything that the formatted view leaves out. */
export function RawView({ call, fields }: { call: Call; fields: string[] }): ReactElement {
  const candidates = findCandidates(call, fields);
  const error = shownError(call, fields);
  const shown = readDisplayFields(
    call,
    fields,
    candidates.map(({ path }) => path),
    { decodes: false },
  );
  const shuffle = use(ShuffleContext);
  const shuffled = shuffle ? shuffleCandidates(candidates, shuffle) : [];
  // The shuffled candidates fill the places of the logged ones, from top to bottom.
  const places = shown.filter(({ path }) => candidates.some((one) => one.path === path)).map(({ path }) => path);
  return (
    <>
      {shown
        .filter((field) => !(error && isReplacedByError(field)))
        .map(({ path, value }) => {
          const unnamed = shuffled[places.indexOf(path)];
          if (unnamed) {
            return (
              <LabelledGroup key={path} {...unnamedCandidateLabel(unnamed)}>
                <ExactText path={unnamed.path} value={unnamed.value} />
              </LabelledGroup>
            );
          }
          const candidate = candidates.find((one) => one.path === path);
          return (
            <LabelledGroup key={path} {...(candidate ? candidateLabel(candidate, true) : fieldLabel(path, true))}>
              {value === undefined ? (
                <EmptyCard>This call has no such field.</EmptyCard>
              ) : (
                <ExactText path={path} value={value} />
              )}
            </LabelledGroup>
          );
        })}
      {error && (
        <LabelledGroup {...fieldLabel('exception', true)}>
          <ExactText path="exception" value={error} />
        </LabelledGroup>
      )}
    </>
  );
}

function ExactText({ path, value }: { path: string; value: Json }): ReactElement {
  return (
    <TextCard data-stop data-path={path} style={codeFont}>
      {typeof value === 'string' && value !== '' ? (
        <PlainText text={value} {...placeText({ path, offset: 0 }, value)} />
      ) : (
        <PlainText text={stringifyJson(value, 2)} />
      )}
    </TextCard>
  );
}
