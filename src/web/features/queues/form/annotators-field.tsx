import { Autocomplete, TextField } from '@mui/material';
import type { ReactElement } from 'react';
import type { Member } from '../../../../domain/accounts/account.ts';
import { getRole } from '../../../../domain/accounts/roles.ts';
import { useTeam } from '../../../api/generated/team.ts';
import { color } from '../../../ui/colors.ts';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import { pluralize } from '../../../ui/format.ts';

interface AnnotatorsFieldProps {
  ids: string[];
  /** The queue's number of annotators per item. */
  slots: number;
  onChange: (ids: string[]) => void;
}

/** Limits a queue to named annotators. Someone who has left the project stays named until they are taken out. */
export function AnnotatorsField({ ids, slots, onChange }: AnnotatorsFieldProps): ReactElement {
  const project_id = useProjectId();
  const team = useTeam({ project_id });
  const members = team.data?.members ?? [];
  const canWork = (member: Member): boolean => member.active && getRole(member, project_id) !== undefined;
  const offered = members.filter(canWork).map(({ id }) => id);
  const formatMember = (id: string): string => {
    const member = members.find((one) => one.id === id);
    if (!member) return team.data ? 'A former member' : '…';
    return canWork(member) ? member.name : `${member.name} (no longer here)`;
  };
  const working = ids.filter((id) => offered.includes(id)).length;
  const tooFew = team.data !== undefined && ids.length > 0 && working < slots;
  return (
    <Autocomplete
      multiple
      autoHighlight
      filterSelectedOptions
      size="small"
      loading={team.isPending}
      noOptionsText={team.error?.message ?? 'Nobody else to choose. Invite people on the Team page.'}
      options={[...new Set([...offered, ...ids])]}
      getOptionKey={(id) => id}
      getOptionLabel={formatMember}
      value={ids}
      onChange={(_, picked) => onChange(picked)}
      renderInput={(field) => (
        <TextField
          {...field}
          label="Who may annotate"
          placeholder={ids.length === 0 ? 'Everyone in the project' : undefined}
          helperText={
            tooFew ? (
              <span style={{ color: color.warning }}>
                Each item needs {pluralize(slots, 'answer')}, so {pluralize(working, 'person', 'people')} cannot finish
                this queue without a manager.
              </span>
            ) : (
              'Name people to keep other annotators out. Managers can always take part.'
            )
          }
        />
      )}
    />
  );
}
