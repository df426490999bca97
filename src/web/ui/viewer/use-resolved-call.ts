import { useMemo } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { shownRefs, withRefsResolved } from '../../../domain/reading/resolved-refs.ts';
import { useResolvedRefs } from '../../api/use-resolved-refs.ts';
import type { ShownCall } from './shown-call.ts';

/** Returns the call with its displayed refs replaced by their values, as soon as those are loaded. */
export function useResolvedCall(call: Call, fields: string[]): { resolved: Call; shown: ShownCall } {
  const refs = useMemo(() => shownRefs(call, fields), [call, fields]);
  const { data: readings, error } = useResolvedRefs(call.id, refs);
  return useMemo(() => {
    const refNote: ShownCall['refNote'] = (ref) => {
      const reading = readings?.get(ref);
      if (reading && 'problem' in reading) return { text: reading.problem, failed: true };
      if (readings || !refs.includes(ref)) return undefined;
      return error ? { text: `${error.message} Trying again…`, failed: true } : { text: 'Loading…', failed: false };
    };
    return {
      resolved: readings ? withRefsResolved(call, readings) : call,
      shown: { projectId: call.project_id, callId: call.id, refNote },
    };
  }, [call, refs, readings, error]);
}
