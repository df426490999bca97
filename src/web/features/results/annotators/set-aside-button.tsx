import { Button } from '@mui/material';
import type { ReactElement } from 'react';
import type { Person } from '../../../../domain/common-schemas.ts';
import { getErrorMessage } from '../../../../domain/refusal.ts';
import { useSetAsideAnswers } from '../../../api/generated/gold.ts';
import { pluralize } from '../../../ui/format.ts';
import { useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';
import { useToast } from '../../../ui/toasts.tsx';

export function SetAsideButton({ person }: { person: { annotator: Person; set_aside: boolean } }): ReactElement {
  const { id, name } = person.annotator;
  const request = { project_id: useProjectId(), queue_id: useQueueId(), annotator_id: id };
  const { mutateAsync, isPending } = useSetAsideAnswers();
  const toast = useToast();
  const change = (setAside: boolean): void =>
    void mutateAsync({ ...request, set_aside: setAside }).then(
      ({ changed }) =>
        toast(
          setAside
            ? {
                message: `Set aside ${pluralize(changed, 'answer')} of ${name}. Others are served those items.`,
                action: { label: 'Undo', run: () => change(false) },
              }
            : { message: `${pluralize(changed, 'answer')} of ${name} ${changed === 1 ? 'counts' : 'count'} again.` },
        ),
      (error: unknown) => toast({ message: getErrorMessage(error) }),
    );
  const label = person.set_aside ? 'Count again' : 'Set aside';
  return (
    <Button
      size="small"
      variant="text"
      aria-label={`${label}: ${name}`}
      aria-busy={isPending}
      onClick={() => change(!person.set_aside)}
      sx={{ my: -0.75, whiteSpace: 'nowrap' }}
    >
      {label}
    </Button>
  );
}
