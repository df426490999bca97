import type { ReactElement } from 'react';
import type { Counting } from '../../../../domain/results/distribution.ts';
import { spansEnoughTime } from '../../../../domain/results/periods.ts';
import type { SheetScorer } from '../../../../domain/results/sheet.ts';
import { useTimeSpan } from '../../../api/generated/charts.ts';
import { lazyComponent } from '../../../ui/loading/lazy-component.tsx';
import { useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';
import { Fold } from '../figures/fold.tsx';

interface TrendProps {
  scorers: SheetScorer[];
  counting: Counting;
}

const TrendCharts = lazyComponent('The charts', async () => (await import('./trend-charts.tsx')).TrendCharts);

export function TrendPart(props: TrendProps): ReactElement | null {
  const span = useTimeSpan({ project_id: useProjectId(), queue_id: useQueueId() }).data?.span;
  if (!span || !spansEnoughTime(Date.parse(span.first), Date.parse(span.last))) return null;
  return (
    <Fold wide title="Answers over time">
      <TrendCharts {...props} />
    </Fold>
  );
}
