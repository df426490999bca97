import { createContext, use } from 'react';
import { managesProject, type User } from '../../domain/accounts/roles.ts';
import { useProjectId } from './navigation/project-paths.ts';

export interface CurrentSession {
  user: User;
  /** The server has no accounts, so nobody logs in. */
  solo: boolean;
  /** False after the session has ended, while the app asks for the password. */
  loggedIn: boolean;
}

/** Holds the current user. No page is shown until it is set, and all pages unmount when the user changes. */
export const CurrentSessionContext = createContext<CurrentSession | undefined>(undefined);

export function useCurrentSession(): CurrentSession {
  const currentSession = use(CurrentSessionContext);
  if (!currentSession) throw new Error('This page is rendered outside RequireLogIn.');
  return currentSession;
}

export function useUser(): User {
  return useCurrentSession().user;
}

/** Whether the user manages the page's project. The solo person and admins manage all. */
export function useIsManager(): boolean {
  return managesProject(useUser(), useProjectId());
}
