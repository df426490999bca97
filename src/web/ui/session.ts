import { createContext, use } from 'react';
import { manages, type User } from '../../domain/accounts/roles.ts';
import { useProjectId } from './project.ts';

export interface Viewer {
  user: User;
  /** The server has no accounts, so nobody logs in. */
  solo: boolean;
  /** False after the session has ended, while the app asks for the password. */
  loggedIn: boolean;
}

/** Holds the current user. No page is shown until it is set, and all pages unmount when the user changes. */
export const ViewerContext = createContext<Viewer | undefined>(undefined);

export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('This page stands outside the gate.');
  return viewer;
}

export function useUser(): User {
  return useViewer().user;
}

/** Whether the user manages the page's project. The solo person and admins manage all. */
export function useManages(): boolean {
  return manages(useUser(), useProjectId());
}
