import { Link } from '@mui/material';
import type { ReactElement } from 'react';
import { Link as RouterLink } from 'react-router';
import type { Json } from '../../../domain/json/json.ts';
import { isRef, parseRef, refLabel } from '../../../domain/refs.ts';
import { projectPath } from './project-paths.ts';

export function objectPath(projectId: string, objectId: string, version: string): string {
  return projectPath(projectId, 'objects', objectId, 'versions', version === '*' ? 'latest' : version);
}

/** Returns a link if the value is a ref to something that has a page. */
export function refLink(value: Json, text?: string): ReactElement | undefined {
  if (!isRef(value)) return undefined;
  const ref = parseRef(value);
  if (!ref || ref.kind === 'table') return undefined;
  const to =
    'objectId' in ref
      ? objectPath(ref.projectId, ref.objectId, ref.version)
      : projectPath(ref.projectId, 'calls', ref.id);
  return (
    <Link component={RouterLink} to={to}>
      <bdi>{text ?? refLabel(value)}</bdi>
    </Link>
  );
}
