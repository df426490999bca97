// Renders Marked's tokens as React elements. Text is never turned into HTML, so no script in it can run.
import type { Token, Tokens } from 'marked';
import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { LoggedImage } from '../values/logged-image.tsx';
import { CodeBlock } from './code-block.tsx';
import { Maths } from './maths.tsx';
import { type Node, asNodes } from './parse.ts';

const LIVE_LINK = /^(?:https?:\/\/|mailto:)/i;

export function showNodes(tokens: Token[] | undefined, isOuter = false): ReactNode {
  // Only outer blocks get `dir="auto"`, because it ignores any child that has a direction of its own.
  return asNodes(tokens).map((node, at) => (
    <Fragment key={at}>{showNode(node, isOuter ? 'auto' : undefined)}</Fragment>
  ));
}

function showNode(node: Node, dir: 'auto' | undefined): ReactNode {
  switch (node.type) {
    case 'space':
      return null;
    case 'text':
      return node.tokens ? <div className="line">{showNodes(node.tokens)}</div> : node.raw;
    case 'escape':
      return node.text;
    case 'paragraph':
      return <p dir={dir}>{showNodes(node.tokens)}</p>;
    case 'heading':
      return createElement(`h${node.depth}`, { dir }, showNodes(node.tokens));
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
      return createElement(node.type, { dir }, showNodes(node.tokens));
    case 'br':
    case 'hr':
      return createElement(node.type);
    case 'checkbox':
      return <span className="tick">{node.checked ? '☑ ' : '☐ '}</span>;
    case 'list':
      return createElement(node.ordered ? 'ol' : 'ul', { dir }, node.items.map(showItem));
    case 'table':
      return showTable(node, dir);
    case 'codespan':
      return <code dir="ltr">{node.text}</code>;
    case 'code':
      return <CodeBlock code={node.text} language={node.lang?.split(/\s/)[0]?.toLowerCase()} />;
    case 'maths':
      return <Maths token={node} />;
    case 'image':
      return <LoggedImage source={node.href} alt={node.text} />;
    case 'link':
      if (!LIVE_LINK.test(node.href)) return node.raw;
      return (
        <a href={node.href} title={node.title ?? node.href} target="_blank" rel="noreferrer">
          {showNodes(node.tokens)}
        </a>
      );
    default:
      return node.raw;
  }
}

/** Each item keeps the number that it was written with, since miscounting may be the fault to find. */
function showItem({ raw, tokens }: Tokens.ListItem, at: number): ReactElement {
  return (
    <li key={at} value={/^\s*(\d+)/.exec(raw)?.[1]}>
      {showNodes(tokens)}
    </li>
  );
}

function showTable({ header, rows }: Tokens.Table, dir: 'auto' | undefined): ReactElement {
  const showRow = (cells: Tokens.TableCell[], key: number): ReactElement => (
    <tr key={key}>
      {cells.map(({ header, align, tokens }, at) =>
        createElement(header ? 'th' : 'td', { key: at, style: align && { textAlign: align } }, showNodes(tokens)),
      )}
    </tr>
  );
  return (
    // A wide table scrolls, and must be focusable to be scrolled by keyboard.
    <div className="table" dir={dir} tabIndex={0}>
      <table>
        <thead>{showRow(header, 0)}</thead>
        <tbody>{rows.map(showRow)}</tbody>
      </table>
    </div>
  );
}
