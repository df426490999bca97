// Annotators whose labels came from a file have no account. Their id is this prefix followed by their name.
export const IMPORTED_PREFIX = 'imported:';

export function importedAnnotatorId(name: string): string {
  return IMPORTED_PREFIX + name.trim().normalize();
}

export function isImportedAnnotator(id: string): boolean {
  return id.startsWith(IMPORTED_PREFIX);
}
