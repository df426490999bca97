import {
  Button,
  Link as TextLink,
  Popover,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  Typography,
} from '@mui/material';
import { ChevronDown } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import type { readActivity } from '../../../domain/contract/activity.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { ReleaseClaimsButton } from '../../ui/buttons/release-claims-button.tsx';
import { itemPath, useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { formatClockTime, pluralize } from '../../ui/format.ts';

type Claim = ResponseOf<typeof readActivity>['claims'][number];

/** Lists who holds which items. The list is a popover, so that people coming and going do not shift the page. */
export function ClaimHolders({ claims }: { claims: Claim[] }): ReactElement {
  const projectId = useProjectId();
  const queueId = useQueueId();
  const [anchor, setAnchor] = useState<HTMLElement>();
  const close = (): void => setAnchor(undefined);
  const holders = [...groupBy(claims, ({ annotator }) => annotator.id).values()]
    .flatMap((held) => (held[0] ? [{ ...held[0], held }] : []))
    .sort((a, b) => a.annotator.name.localeCompare(b.annotator.name));
  const items = new Set(claims.map(({ item_id }) => item_id)).size;
  return (
    <>
      <Button
        variant="text"
        size="small"
        aria-haspopup="dialog"
        endIcon={<ChevronDown size={13} />}
        onClick={(event) => setAnchor(event.currentTarget)}
        sx={{ m: '-6px -8px', px: 1, fontSize: 12.5, fontWeight: 500 }}
      >
        {items === 0
          ? 'No items held'
          : `${pluralize(items, 'item')} held by ${pluralize(holders.length, 'person', 'people')}`}
      </Button>
      <Popover
        open={anchor !== undefined}
        anchorEl={anchor}
        anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}
        onClose={close}
        slotProps={{ paper: { role: 'dialog', 'aria-label': 'Held items', sx: { width: 480 } } }}
      >
        {holders.length > 0 && (
          <Table>
            <TableHead>
              <TableRow>
                <TableCell>Annotator</TableCell>
                <TableCell>Items</TableCell>
                <TableCell colSpan={2}>Until</TableCell>
              </TableRow>
            </TableHead>
            <TableBody>
              {holders.map(({ annotator, expires_at, held }) => (
                <TableRow key={annotator.id}>
                  <TableCell sx={{ overflowWrap: 'anywhere' }}>
                    <bdi>{annotator.name}</bdi>
                  </TableCell>
                  <TableCell>
                    {held.map(({ item_id: item, position }) => (
                      <TextLink
                        key={item}
                        component={Link}
                        to={itemPath(projectId, queueId, item)}
                        onClick={close}
                        sx={{ display: 'inline-block', mr: 1 }}
                      >
                        #{position}
                      </TextLink>
                    ))}
                  </TableCell>
                  <TableCell>{formatClockTime(expires_at)}</TableCell>
                  <TableCell align="right">
                    <ReleaseClaimsButton annotator={annotator} itemIds={held.map(({ item_id }) => item_id)} />
                  </TableCell>
                </TableRow>
              ))}
            </TableBody>
          </Table>
        )}
        <Typography variant="caption" component="p" color="textSecondary" sx={{ px: 2, py: 1.25 }}>
          {holders.length === 0
            ? 'Nobody is holding an item. Those who are annotating appear here.'
            : 'The time moves on while they work. Free the items of someone who has left, and others get them now.'}
        </Typography>
      </Popover>
    </>
  );
}
