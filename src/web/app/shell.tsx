import { Box, Stack } from '@mui/material';
import { styled } from '@mui/material/styles';
import { type ReactElement, useEffect } from 'react';
import { NavLink, Outlet } from 'react-router';
import { getRole } from '../../domain/accounts/roles.ts';
import { color } from '../ui/colors.ts';
import { projectPath, useProjectId } from '../ui/navigation/project-paths.ts';
import { useUser } from '../ui/session.ts';
import { NotAMemberPage } from './error-pages.tsx';
import { rememberProject } from './projects/last-project.ts';
import { ProjectSwitcher } from './projects/project-switcher.tsx';
import { TopBar } from './top-bar.tsx';

const SECTIONS = [
  ['queues', 'Queues'],
  ['calls', 'Calls'],
  ['scorers', 'Scorers'],
  ['leaderboards', 'Leaderboards'],
  ['team', 'Team'],
] as const;

const Section = styled(NavLink)({
  borderBottom: '2px solid transparent',
  color: color.muted,
  lineHeight: '45px',
  paddingTop: 1,
  outlineOffset: -2,
  textDecoration: 'none',
  '&:hover': { color: color.text },
  '&.active': { borderColor: color.accent, color: color.text, fontWeight: 600 },
});

/** The layout of a project's pages, with the top bar. The annotate and adjudicate pages have their own. */
export function Shell(): ReactElement {
  const projectId = useProjectId();
  const role = getRole(useUser(), projectId);
  const sections = SECTIONS.filter(([path]) => role === 'manager' || (role && path === 'queues'));
  useEffect(() => rememberProject(projectId), [projectId]);
  return (
    <Stack sx={{ flex: 1 }}>
      <TopBar home={role ? projectPath(projectId, 'queues') : '/'}>
        <ProjectSwitcher />
        <Box
          component="nav"
          sx={{
            display: 'flex',
            gap: 2.75,
            order: { xs: 1, sm: 0 },
            width: { xs: '100%', sm: 'auto' },
            ml: { sm: 2 },
            mb: '-1px',
            overflowX: 'auto',
          }}
        >
          {sections.map(([path, label]) => (
            <Section key={path} to={projectPath(projectId, path)}>
              {label}
            </Section>
          ))}
        </Box>
      </TopBar>
      <Stack component="main" key={projectId} sx={{ flex: 1 }}>
        {role ? <Outlet /> : <NotAMemberPage />}
      </Stack>
    </Stack>
  );
}

/** The layout of pages that belong to no project. */
export function PlainShell({ children = <Outlet /> }: { children?: ReactElement }): ReactElement {
  return (
    <Stack sx={{ flex: 1 }}>
      <TopBar home="/" />
      <Stack component="main" sx={{ flex: 1 }}>
        {children}
      </Stack>
    </Stack>
  );
}
