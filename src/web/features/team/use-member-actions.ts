import type { Member } from '../../../domain/accounts/account.ts';
import { type Role, getRole } from '../../../domain/accounts/roles.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useSetRole, useUpdateAccount } from '../../api/generated/team.ts';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { useUser } from '../../ui/session.ts';
import { useToast } from '../../ui/toasts.tsx';
import { ROLES } from './roles.ts';

export interface MemberActions {
  /** A null role removes the member from the project. */
  setRole: (member: Member, role: Role | null) => void;
  setAdmin: (member: Member, admin: boolean) => void;
  setActive: (member: Member, active: boolean) => void;
}

/** Each change is made at once, and reported with a way to undo it. */
export function useMemberActions(): MemberActions {
  const projectId = useProjectId();
  const user = useUser();
  const toast = useToast();
  const { mutateAsync: putRole } = useSetRole();
  const { mutateAsync: update } = useUpdateAccount();
  const fail = (error: unknown): void => toast({ message: `Nothing was changed. ${getErrorMessage(error)}` });
  const report = (change: Promise<unknown>, message: string, undo?: () => Promise<unknown>): void =>
    void change.then(
      () => toast({ message, action: undo && { label: 'Undo', run: () => void undo().catch(fail) } }),
      fail,
    );
  return {
    setRole: (member, role) => {
      const give = (to: Role | null): Promise<unknown> =>
        putRole({ project_id: projectId, user_id: member.id, role: to });
      const outcome = role ? `is now ${ROLES[role].one}.` : 'is out of this project. Their answers stay.';
      // Only an admin can undo a removal, because a manager cannot add an account without inviting it.
      const undoable = role !== null || user.admin;
      const undo = (): Promise<unknown> => give(getRole(member, projectId) ?? null);
      report(give(role), `${member.name} ${outcome}`, undoable ? undo : undefined);
    },
    setAdmin: ({ id: user_id, name }, admin) =>
      report(update({ user_id, admin }), `${name} is ${admin ? 'now' : 'no longer'} an admin.`, () =>
        update({ user_id, admin: !admin }),
      ),
    setActive: ({ id: user_id, name }, active) =>
      report(
        update({ user_id, active }),
        active ? `${name} can log in again.` : `${name} is logged out, and their keys are off. Their answers stay.`,
        () => update({ user_id, active: !active }),
      ),
  };
}
