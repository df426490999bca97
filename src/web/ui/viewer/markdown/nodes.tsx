// Renders Marked's tokens as React elements. Text is never turned into HTML, so no script in it can run.
// An element that does not show its own characters has them in `data-source`, so that marks can follow the logged text.
import type { Token, Tokens } from 'marked';
import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { isDataUrl } from '../../../../domain/messages/media.ts';
import { getHttpHost, LoggedImage } from '../values/logged-image.tsx';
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
    case 'paragraph':
      return <p dir={dir}>{showNodes(node.tokens)}</p>;
    case 'heading':
      return createElement(`h${node.depth}`, { dir }, showNodes(node.tokens));
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
      return createElement(node.type, { dir }, showNodes(node.tokens));
    case 'hr':
      return <hr data-source={node.raw} />;
    case 'checkbox':
      return (
        <span className="tick" data-source={node.raw}>
          {node.checked ? '☑ ' : '☐ '}
        </span>
      );
    case 'list':
      return createElement(node.ordered ? 'ol' : 'ul', { dir }, node.items.map(showItem));
    case 'table':
      return showTable(node, dir);
    case 'codespan':
      return <code dir="ltr">{node.text}</code>;
    case 'code':
      return (
        <CodeBlock code={node.text} info={/^ *(?:`{3,}|~{3,})(.*)/.exec(node.lang ? node.raw : '')?.[1]?.trim()} />
      );
    case 'maths':
      return <Maths token={node} />;
    case 'image':
      return showImage(node);
    case 'link':
      return showLink(node);
    default:
      // An escape keeps its backslash, which may belong to a path or a pattern.
      return node.raw;
  }
}

/** A link's address and title follow its text, since a wrong source may be the fault to find. */
function showLink({ raw, href, text, tokens }: Tokens.Link): ReactNode {
  const hasText = raw.startsWith('[');
  if (!LIVE_LINK.test(href) || (hasText && !raw.startsWith(`[${text}](`))) return raw;
  return (
    <>
      <a href={href} target="_blank" rel="noreferrer">
        {hasText ? showNodes(tokens) : raw}
      </a>
      {hasText && <span className="target"> {raw.slice(text.length + '[]'.length)}</span>}
    </>
  );
}

function showImage({ raw, href, text }: Tokens.Image): ReactNode {
  if (!isDataUrl(href) && !getHttpHost(href)) return raw;
  return (
    <span data-source={raw}>
      <LoggedImage source={href} alt={text} />
      <span className="target"> {isDataUrl(href) ? raw.replace(href, '…') : raw}</span>
    </span>
  );
}

/**
 * Each item keeps the marker that it was written with, as text. Miscounting may be the fault to find, a number may be
 * the answer, and `-` and `+` may be signs.
 */
function showItem({ raw, tokens }: Tokens.ListItem, at: number): ReactElement {
  const marker = /\d+[.)]|\S/.exec(raw)?.[0];
  return (
    <li key={at}>
      <span className="marker" data-source={marker}>
        {marker === '*' && tokens.length > 0 ? '•' : marker}{' '}
      </span>
      <div>{showNodes(tokens)}</div>
    </li>
  );
}

function showTable({ header, rows, raw }: Tokens.Table, dir: 'auto' | undefined): ReactElement {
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
        <tbody data-source={raw.trim().split('\n', 2)[1]} />
        <tbody>{rows.map(showRow)}</tbody>
      </table>
    </div>
  );
}
