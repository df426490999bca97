import { InvalidArgumentError, Option } from 'commander';
import { projectId } from '../../domain/common-schemas.ts';

export function parseProject(text: string): string {
  const { error } = projectId.safeParse(text);
  if (error) throw new InvalidArgumentError(`${error.issues[0]?.message ?? 'Not a project'}.`);
  return text;
}

export function projectOption(): Option {
  return new Option('--project <entity/project>', 'the project, such as acme/support')
    .makeOptionMandatory()
    .argParser(parseProject);
}
