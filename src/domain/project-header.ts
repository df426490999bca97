// A header carries only ASCII safely, so a project's name with any other letter travels percent-encoded.
// An ASCII name travels as it is, even if it holds a `%`.
const BEYOND_ASCII = /\P{ASCII}/u;

export function percentEncoded(projectId: string): string {
  return projectId.split('/').map(encodeURIComponent).join('/');
}

/** Returns the value of the `project_id` header of an OTLP export. */
export function projectHeader(projectId: string): string {
  return BEYOND_ASCII.test(projectId) ? percentEncoded(projectId) : projectId;
}

export function parseProjectHeader(value: string): string {
  try {
    const decoded = decodeURIComponent(value);
    return BEYOND_ASCII.test(decoded) && !BEYOND_ASCII.test(value) ? decoded : value;
  } catch {
    return value;
  }
}
