// This module is loaded on demand, because the highlighter is large.
import { common, createLowlight } from 'lowlight';
import type { ReactNode } from 'react';

const lowlight = createLowlight(common);

type Node = ReturnType<typeof lowlight.highlight>['children'][number];

function show(node: Node, at: number): ReactNode {
  if (node.type !== 'element') return node.type === 'text' ? node.value : null;
  return (
    <span key={at} className={[node.properties.className].flat().join(' ')}>
      {node.children.map(show)}
    </span>
  );
}

/** Returns the same characters, in spans with the class names of `highlight.js`. */
export function highlight(code: string, language: string): ReactNode {
  return lowlight.registered(language) ? lowlight.highlight(language, code).children.map(show) : code;
}
