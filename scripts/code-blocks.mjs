import { readFileSync } from 'node:fs';
import { marked } from 'marked';

/**
 * The fenced blocks of a Markdown file. `path` is the file that a comment on the first line names.
 * @param {string} file
 * @returns {{ language: string, code: string, line: number, path?: string }[]}
 */
export function codeBlocks(file) {
  const text = readFileSync(file, 'utf8');
  let position = 0;
  return marked.lexer(text).flatMap((token) => {
    if (token.type !== 'code') return [];
    position = text.indexOf(token.raw, position) + 1;
    const path = /^(?:\/\/|#|<!--) ([\w./-]+\.\w+)(?: -->)?\n/.exec(token.text)?.[1];
    return { language: token.lang ?? '', code: token.text, line: text.slice(0, position).split('\n').length + 1, path };
  });
}
