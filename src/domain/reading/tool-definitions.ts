import { unwrapJson } from '../calls/embedded-json.ts';
import { isJsonObject, type Json } from '../json/json.ts';
import { asList, asObject, asString } from '../messages/shape.ts';

export interface ToolDefinition {
  name: string;
  description?: string;
  /** The JSON Schema of its arguments, or the settings of a tool that the provider runs. */
  parameters?: Json;
}

const LIST_NAME = /(?:^|[_.])(?:tools|functions|tool[_.]definitions)$/i;

/** Whether a value lists the functions that a model may call. */
export function isToolList(value: Json): boolean {
  const [first] = Array.isArray(value) ? value : [];
  const tool = isJsonObject(first) && isJsonObject(first.function) ? first.function : first;
  return isJsonObject(tool) && typeof tool.name === 'string' && 'description' in tool && 'parameters' in tool;
}

/** Reads the tools that a model was offered, in any provider's shape. `name` is the list's key. */
export function parseToolDefinitions(value: Json, name: string): ToolDefinition[] | undefined {
  if (!Array.isArray(value) || !(LIST_NAME.test(name) || isToolList(value))) return undefined;
  const declared = value
    .map((entry) => unwrapJson(entry))
    .flatMap((entry) => {
      const { functionDeclarations, function_declarations, function: inner } = asObject(entry);
      return asList(functionDeclarations ?? function_declarations ?? inner ?? entry);
    });
  const tools = declared.flatMap((entry): ToolDefinition[] => {
    const { name, type, description, parameters, input_schema, inputSchema, ...settings } = asObject(entry);
    const called = asString(name ?? type);
    const takes = parameters ?? input_schema ?? inputSchema ?? settings;
    return called === undefined ? [] : [{ name: called, description: asString(description), parameters: takes }];
  });
  return tools.length > 0 && tools.length === declared.length ? tools : undefined;
}
