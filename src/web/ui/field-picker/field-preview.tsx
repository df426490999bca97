import { type ReactElement, useState } from 'react';
import type { CallSelection } from '../../../domain/calls/call.ts';
import { ancestorPaths } from '../../../domain/calls/paths.ts';
import { useCalls } from '../../api/generated/calls.ts';
import { Loaded } from '../loading/page-states.tsx';
import { PreviewFrame } from '../preview-frame.tsx';
import { CallView } from '../viewer/call-view.tsx';

const MOST_PREVIEWED = 10;
/** The route accepts at most this many `expand_columns`. */
const MOST_EXPANDED = 100;

interface FieldPreviewProps {
  projectId: string;
  selection: CallSelection;
  /** How many calls the selection is known to hold. */
  known: number;
  fields: string[];
}

/** Previews the first few calls. They are read one at a time, since each may be large. */
export function FieldPreview({ projectId, selection, known, fields }: FieldPreviewProps): ReactElement {
  const [wanted, setWanted] = useState(0);
  const count = Math.min(known, MOST_PREVIEWED);
  const offset = wanted % count;
  const page = { limit: 1, offset, expand_columns: ancestorPaths(fields).slice(0, MOST_EXPANDED) };
  const calls = useCalls(
    { project_id: projectId, ...selection, ...page, include_trace_conversation: true },
    { keepPrevious: true },
  );
  return (
    <PreviewFrame at={offset} count={count} onMove={setWanted}>
      <Loaded query={calls}>{([call]) => <CallView call={call ?? null} fields={fields} />}</Loaded>
    </PreviewFrame>
  );
}
