// Label Studio's tasks are read as a table, whose columns come from each task's `data`.
import { isJsonObject, type JsonObject } from '../../domain/json/json.ts';

/** This column holds the rest of a task: its id, annotations and predictions. */
const TASK_COLUMN = 'label_studio';

export function isLabelStudioTask(row: JsonObject): boolean {
  const hasLabels = ['annotations', 'predictions', 'completions'].some((key) => Array.isArray(row[key]));
  return isJsonObject(row.data) && (hasLabels || Object.keys(row).every((key) => ['id', 'data', 'meta'].includes(key)));
}

export function taskColumns(row: JsonObject): JsonObject {
  const { data, ...task } = row;
  if (!isJsonObject(data) || Object.hasOwn(data, TASK_COLUMN)) return row;
  return Object.keys(task).length > 0 ? { ...data, [TASK_COLUMN]: task } : data;
}
