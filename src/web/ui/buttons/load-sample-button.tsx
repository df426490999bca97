import { Button } from '@mui/material';
import { FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useLoadSample } from '../../api/generated/projects.ts';
import { projectPath } from '../navigation/project-paths.ts';
import { useUser } from '../session.ts';
import { useToast } from '../toasts.tsx';

/** Makes the synthetic sample project, and opens its first item. Only admins make projects. */
export function LoadSampleButton(): ReactElement | null {
  const { admin } = useUser();
  const sample = useLoadSample();
  const navigate = useNavigate();
  const toast = useToast();
  // The mutation is awaited, because `mutate` drops its callbacks if the refreshed project list unmounts this button.
  const load = async (): Promise<void> => {
    const { project_id, queue_id } = await sample.mutateAsync({});
    await navigate(projectPath(project_id, 'queues', queue_id, 'annotate'));
  };
  const report = (error: unknown): void =>
    toast({ message: `The sample could not be loaded. ${getErrorMessage(error)}` });
  if (!admin) return null;
  return (
    <Button startIcon={<FlaskConical size={15} />} loading={sample.isPending} onClick={() => void load().catch(report)}>
      Load a sample project
    </Button>
  );
}
