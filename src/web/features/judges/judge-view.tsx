import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { isJobActive } from '../../../domain/jobs/job.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import type { SheetScorer } from '../../../domain/results/sheet.ts';
import { useJudges, useJudgeVersions } from '../../api/generated/judges.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { frequentPolling, slowPolling } from '../../ui/loading/polling.ts';
import { Disagreements } from './disagreements.tsx';
import { JudgeUses } from './judge-uses.tsx';
import { PromptEditor } from './prompt-editor.tsx';
import { RunPanel } from './run-panel.tsx';
import { VersionsTable } from './versions-table.tsx';

const WHILE_RUNNING = { refetchInterval: 1000 };

interface JudgeViewProps {
  queue: Queue;
  judgeId: string;
  scorer: SheetScorer;
}

export function JudgeView({ queue, judgeId, scorer }: JudgeViewProps): ReactElement {
  const key = toQueueKey(queue);
  const isRunning = useJudges(key).data?.runs.some(isJobActive) ?? false;
  const runs = useJudges(key, isRunning ? WHILE_RUNNING : slowPolling).data?.runs ?? [];
  const report = useJudgeVersions({ ...key, object_id: judgeId }, isRunning ? frequentPolling : undefined);
  const [chosenRef, setChosenRef] = useState<string>();
  // A short run can start and end between two polls, so any change in the runs' states means new figures.
  const runStates = runs.map(({ id, state }) => `${id} ${state}`).join();
  const refresh = useEffectEvent(() => void (report.data && report.refetch()));
  useEffect(() => refresh(), [runStates]);
  return (
    <Loaded query={report}>
      {({ versions, labelled }) => {
        const version = versions.find(({ ref }) => ref === chosenRef) ?? versions.at(-1);
        if (!version) return null;
        const { name, ...judge } = version.judge;
        return (
          <>
            <RunPanel
              queue={queue}
              version={version}
              run={runs.find(({ judge_ref }) => judge_ref === version.ref)}
              runStates={runStates}
            />
            {(versions.length > 1 || version.scored > 0) && (
              <VersionsTable versions={versions} labelled={labelled} chosenRef={version.ref} onChoose={setChosenRef} />
            )}
            {version.disagreements.length > 0 && (
              <Disagreements key={version.ref} queue={queue} scorer={scorer} version={version} />
            )}
            <PromptEditor
              key={`prompt ${version.ref}`}
              lead={`This is version ${version.number}. An edit makes a new version, and keeps this one.`}
              draftKey={version.ref}
              initial={{ ...judge, name: name ?? judgeId, scorer_ref: scorer.ref }}
              getObjectId={() => Promise.resolve(judgeId)}
              onSaved={() => {
                setChosenRef(undefined);
                window.scrollTo(0, 0);
              }}
            />
            {version.scored > 0 && <JudgeUses queue={queue} version={version} />}
          </>
        );
      }}
    </Loaded>
  );
}
