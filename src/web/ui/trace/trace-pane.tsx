import { Stack, Typography } from '@mui/material';
import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { TRACE_COLUMNS } from '../../../domain/calls/trace-tree.ts';
import { useCalls } from '../../api/generated/calls.ts';
import { color, hairline } from '../colors.ts';
import { Loaded } from '../loading/page-states.tsx';
import { pluralize } from '../format.ts';
import { TraceTree, type TraceTreeProps } from './trace-tree.tsx';

const MOST_CALLS = 10_000;
const POLL_MS = 5000;

interface TracePaneProps extends Omit<TraceTreeProps, 'nodes'> {
  /** The call whose trace is shown. It is always included in the tree. */
  call: Call;
  /** The breakpoint from which the pane is beside the call rather than above it. */
  besideFrom: 'md' | 'lg';
  /** The content at the right end of the heading. */
  action: ReactNode;
  footer?: ReactNode;
}

export function TracePane({ call, besideFrom, action, footer, ...tree }: TracePaneProps): ReactElement {
  const [grows, setGrows] = useState(false);
  const { data, error, refetch } = useCalls(
    {
      project_id: call.project_id,
      filter: { trace_ids: [call.trace_id] },
      columns: [...TRACE_COLUMNS],
      limit: MOST_CALLS + 1,
    },
    { refetchInterval: grows && POLL_MS },
  );
  const running = data?.some((node) => node.ended_at === null) ?? false;
  if (grows !== running) setGrows(running);
  const nodes = useMemo(() => {
    const first = data?.slice(0, MOST_CALLS);
    return !first || first.some(({ id }) => id === call.id) ? first : [...first, call];
  }, [data, call]);
  const cut = (data?.length ?? 0) > MOST_CALLS;
  return (
    <Stack
      component="section"
      aria-label="Trace"
      sx={{
        flex: 'none',
        width: { [besideFrom]: 232, lg: 290 },
        maxHeight: { xs: 220, [besideFrom]: 'none' },
        bgcolor: color.surface,
        borderRight: { [besideFrom]: hairline },
        borderBottom: { xs: hairline, [besideFrom]: 0 },
      }}
    >
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1, p: '16px 14px 10px' }}>
        <Typography variant="h3" component="h2">
          Trace
        </Typography>
        <Typography variant="caption" color="textSecondary" sx={{ flex: 1 }}>
          {nodes && (cut ? `its first ${pluralize(MOST_CALLS, 'call')}` : pluralize(nodes.length, 'call'))}
        </Typography>
        {action}
      </Stack>
      <Loaded query={{ data: nodes, error, refetch }}>{(shown) => <TraceTree nodes={shown} {...tree} />}</Loaded>
      {footer}
    </Stack>
  );
}
