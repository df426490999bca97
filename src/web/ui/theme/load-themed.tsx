import { type ComponentType, lazy, type ReactElement } from 'react';

/** Loads a component that may use Material UI, together with the theme, which the entry bundle leaves out. */
export async function loadThemed<Props extends object>(
  loading: Promise<ComponentType<Props>>,
): Promise<ComponentType<Props>> {
  const [Component, { MaterialTheme }] = await Promise.all([loading, import('./material-theme.tsx')]);
  return function Themed(props: Props): ReactElement {
    return (
      <MaterialTheme>
        <Component {...props} />
      </MaterialTheme>
    );
  };
}

export function lazyThemed<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(async () => ({ default: await loadThemed(load()) }));
}
