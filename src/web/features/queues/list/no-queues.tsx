import { Button } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useCallOps } from '../../../api/generated/call-grid.ts';
import { LoadSampleButton } from '../../../ui/buttons/load-sample-button.tsx';
import { EmptyState, Loaded } from '../../../ui/loading/page-states.tsx';
import { projectPath, useProjectId } from '../../../ui/navigation/project-paths.ts';
import { pluralize } from '../../../ui/format.ts';

/** A new user's first screen. It offers the next step that the project needs. */
export function NoQueues(): ReactElement {
  const project_id = useProjectId();
  return (
    <Loaded query={useCallOps({ project_id })}>
      {({ ops }) => {
        const [first] = ops;
        const calls = ops.reduce((sum, op) => sum + op.calls, 0);
        const preset =
          first && ops.length === 1 ? `?${new URLSearchParams({ op: first.op_name, name: first.name })}` : '';
        return (
          <EmptyState
            title={first ? 'Make your first queue' : 'Start with the calls you want to label'}
            actions={
              <>
                {first && (
                  <Button component={Link} to={projectPath(project_id, 'queues', 'new') + preset} variant="contained">
                    Make a queue
                  </Button>
                )}
                <Button
                  component={Link}
                  to={projectPath(project_id, 'import')}
                  variant={first ? 'outlined' : 'contained'}
                >
                  Import a file
                </Button>
                <Button component={Link} to={projectPath(project_id, 'connect')}>
                  Connect your code
                </Button>
                <LoadSampleButton />
              </>
            }
          >
            {first
              ? `This project has ${pluralize(calls, 'call')}. A queue says which of them to label and what to ask.`
              : 'Import a file or log calls from your code, choose your questions, and label by keyboard. Or try it first on a synthetic sample.'}
          </EmptyState>
        );
      }}
    </Loaded>
  );
}
