import { Button, Stack } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { getRole } from '../../../domain/accounts/roles.ts';
import { useCreateFirstAccount } from '../../api/generated/accounts.ts';
import { useTeam } from '../../api/generated/team.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../ui/keys/use-page-key.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { Page } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { useCurrentSession } from '../../ui/session.ts';
import { FirstAccountForm } from './auth/first-account-form.tsx';
import { InvitationTable } from './invitation-table.tsx';
import { InviteDialog } from './invite-dialog.tsx';
import { MemberTable } from './member-table.tsx';

/** The team is polled so that people appear as they join. */
const POLL_MS = 5000;

export function TeamPage(): ReactElement {
  return useCurrentSession().solo ? <Solo /> : <Team />;
}

function Solo(): ReactElement {
  const creation = useCreateFirstAccount();
  return (
    <Page title="Team" subtitle="You are working alone, so there is no log-in." maxWidth={544}>
      <Section
        title="Make the first account"
        lead="It is an admin, and can invite others. From then on everyone logs in, and code that logs calls needs an API key. Log-in cannot be turned off again."
      >
        <Stack sx={{ p: 3 }}>
          <FirstAccountForm request={creation} onSubmit={creation.mutate} />
        </Stack>
      </Section>
    </Page>
  );
}

function Team(): ReactElement {
  const projectId = useProjectId();
  const { user } = useCurrentSession();
  const team = useTeam({ project_id: projectId }, { refetchInterval: POLL_MS });
  const [inviting, setInviting] = useState(false);
  usePageKey('N', () => setInviting(true));
  return (
    <Page
      title="Team"
      subtitle={`Who works in ${projectId}.`}
      maxWidth={880}
      actions={
        <Button variant="contained" aria-keyshortcuts="N" onClick={() => setInviting(true)}>
          Invite someone <KeyHint name="N" />
        </Button>
      }
    >
      <Loaded query={team}>
        {({ members, invitations }) => {
          const others = members.filter((member) => !getRole(member, projectId));
          return (
            <>
              <Section title="Members">
                <MemberTable members={members.filter((member) => getRole(member, projectId))} />
              </Section>
              {invitations.length > 0 && (
                <Section title="Open invitations" lead="Whoever has one of these links can join, once.">
                  <InvitationTable invitations={invitations} />
                </Section>
              )}
              {others.length > 0 && (
                <Section title="Other accounts" lead="On this server, but not in this project. Only admins see them.">
                  <MemberTable members={others} />
                </Section>
              )}
            </>
          );
        }}
      </Loaded>
      {inviting && (
        <InviteDialog adoptable={user.admin && team.data?.adoptable === true} onClose={() => setInviting(false)} />
      )}
    </Page>
  );
}
