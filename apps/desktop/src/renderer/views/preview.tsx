import { lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { createElement, Fragment, type ReactNode } from 'react';
import { useFocusTarget } from './focus.ts';

const TAGS = { paragraph: 'p', blockquote: 'blockquote', strong: 'strong', em: 'em', del: 'del' };

/** Children that never reorder, and so need no keys. */
function fixed(tag: string | typeof Fragment, children: ReactNode[]): ReactNode {
  return createElement(tag, null, ...children);
}

function renderAll(tokens: Token[]): ReactNode {
  return fixed(Fragment, (tokens as MarkedToken[]).map(render));
}

function renderRow(tag: 'th' | 'td', cells: Tokens.TableCell[]): ReactNode {
  const children = cells.map((cell) => fixed(tag, [renderAll(cell.tokens)]));
  return fixed('tr', children);
}

function render(token: MarkedToken): ReactNode {
  switch (token.type) {
    case 'paragraph':
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
      return fixed(TAGS[token.type], [renderAll(token.tokens)]);
    case 'heading':
      return fixed(`h${token.depth}`, [renderAll(token.tokens)]);
    case 'list':
      return token.ordered ? (
        <ol start={Number(token.start)}>{renderAll(token.items)}</ol>
      ) : (
        <ul>{renderAll(token.items)}</ul>
      );
    case 'list_item':
      return <li className={token.task ? 'task' : undefined}>{renderAll(token.tokens)}</li>;
    case 'checkbox':
      return (
        <span className="checkbox" role="img" aria-label={token.checked ? 'Done' : 'To do'} data-done={token.checked} />
      );
    case 'table':
      return (
        <table>
          <thead>{renderRow('th', token.header)}</thead>
          {fixed(
            'tbody',
            token.rows.map((row) => renderRow('td', row)),
          )}
        </table>
      );
    case 'link':
      if (!/^(https?|mailto):/i.test(token.href)) return token.raw;
      return (
        <a href={token.href} title={token.href} target="_blank" rel="noreferrer">
          {renderAll(token.tokens)}
        </a>
      );
    case 'code':
      return <pre>{token.text}</pre>;
    case 'codespan':
      return <code>{token.text}</code>;
    case 'text':
      return token.tokens ? renderAll(token.tokens) : token.text;
    case 'escape':
      return token.text;
    case 'br':
    case 'hr':
      return createElement(token.type);
    case 'space':
    case 'def':
      return null;
    default:
      // HTML and images show as they were typed.
      return token.raw;
  }
}

/** A formatted note. Markdown becomes React elements, never an HTML string. */
export function Preview({ text }: { text: string }): ReactNode {
  const ref = useFocusTarget<HTMLElement>('page');
  return (
    <section ref={ref} className="preview" aria-label="Preview" tabIndex={-1}>
      {text.trim() ? (
        renderAll(lexer(text, { gfm: true, breaks: true }))
      ) : (
        <p className="muted">Nothing to preview yet.</p>
      )}
    </section>
  );
}
