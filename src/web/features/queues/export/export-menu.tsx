import { Button, Divider, ListItemText, Menu, MenuItem } from '@mui/material';
import { ChevronDown } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { EXPORT_FORMAT_NAMES, exportFormat } from '../../../../domain/contract/exports.ts';
import { toQueueKey, type Queue, scorerName } from '../../../../domain/queues/queue.ts';
import { type TrainingKind, trainingKinds, trainingScorers } from '../../../../domain/training/training-kinds.ts';
import { exportQueueUrl } from '../../../api/generated/exports.ts';
import { useQueueScorers } from '../../../api/generated/queues.ts';
import { useMenu } from '../../../ui/use-menu.ts';
import { DatasetDialog } from './dataset-dialog.tsx';
import { type TrainingExport, TRAINING_TEXTS, TrainingDialog } from './training-dialog.tsx';

const TABLES = [
  ['answers', 'Answers', 'A row for each item and annotator'],
  ['final', 'Final values', 'A row for each item, with rulings'],
] as const;

export function ExportMenu({ queue }: { queue: Queue }): ReactElement {
  const inQueue = toQueueKey(queue);
  const scorers = useQueueScorers(inQueue).data?.scorers ?? [];
  const { button, menu } = useMenu();
  const [dialog, setDialog] = useState<'dataset' | TrainingExport>();
  const show = (next?: typeof dialog): void => {
    menu.onClose();
    setDialog(next);
  };
  const close = (): void => show();
  const trainingItems = (rows: TrainingKind): ReactElement[] => {
    const { name, needs } = TRAINING_TEXTS[rows];
    const fitting = trainingScorers(rows, scorers);
    return (fitting.length > 0 ? fitting : [undefined]).map((scorer) => (
      <MenuItem
        key={rows + (scorer?.ref ?? '')}
        disabled={!scorer}
        onClick={() => show({ ...inQueue, rows, scorer: scorer?.object_id })}
      >
        <ListItemText primary={`${name}…`} secondary={scorer ? `From “${scorerName(scorer)}”` : needs} />
      </MenuItem>
    ));
  };
  return (
    <>
      <Button endIcon={<ChevronDown size={14} />} {...button}>
        Export
      </Button>
      <Menu {...menu}>
        {TABLES.flatMap(([rows, name, meaning]) => [
          ...exportFormat.options.map((format, at) => (
            <MenuItem
              key={rows + format}
              component="a"
              download
              href={exportQueueUrl({ ...inQueue, rows, format })}
              onClick={close}
            >
              <ListItemText primary={`${name} as ${EXPORT_FORMAT_NAMES[format]}`} secondary={at === 0 && meaning} />
            </MenuItem>
          )),
          <Divider key={rows} />,
        ])}
        {trainingKinds.flatMap(trainingItems)}
        <Divider />
        <MenuItem onClick={() => show('dataset')}>Save as dataset…</MenuItem>
      </Menu>
      {dialog === 'dataset' && <DatasetDialog queue={queue} onClose={close} />}
      {typeof dialog === 'object' && <TrainingDialog training={dialog} onClose={close} />}
    </>
  );
}
