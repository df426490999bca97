import { Button, Divider, Menu, MenuItem } from '@mui/material';
import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CallSelection } from '../../../../domain/calls/call.ts';
import { EXPORT_FORMAT_NAMES, exportFormat } from '../../../../domain/contract/exports.ts';
import { exportCallsUrl } from '../../../api/generated/exports.ts';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import { useMenu } from '../../../ui/use-menu.ts';

/** `matching` is set while the page has filters. */
export function ExportCalls({ matching }: { matching: CallSelection | undefined }): ReactElement {
  const project_id = useProjectId();
  const { button, menu } = useMenu();
  const downloads = (which: string, selection?: CallSelection): ReactElement[] =>
    exportFormat.options.map((format) => (
      <MenuItem key={format} component="a" download href={exportCallsUrl({ project_id, format, selection })}>
        {which} calls as {EXPORT_FORMAT_NAMES[format]}
      </MenuItem>
    ));
  return (
    <>
      <Button endIcon={<ChevronDown size={14} />} {...button}>
        Export
      </Button>
      <Menu {...menu} onClick={menu.onClose}>
        {matching && downloads('Matching', matching)}
        {matching && <Divider />}
        {downloads('All')}
      </Menu>
    </>
  );
}
