import { readFileSync } from 'node:fs';
import { parse, printParseErrorCode, visit } from 'jsonc-parser';
import { decodeText, messageOf } from '../../../core/src/internal.ts';
import { refuseMistakes } from '../bad-entries.ts';

/** A file's bytes, or an error in plain words. */
export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new Error('There is no such file.');
    throw new Error(code === 'EISDIR' ? 'This is a folder. Name a file.' : messageOf(error));
  }
}

/** Reads JSON, with comments and trailing commas, in UTF-8 or UTF-16. A repeated name throws, or joins `mistakes`. */
export function readJsonFile(path: string, mistakes?: string[]): unknown {
  const { text, isGuess } = decodeText(readBytes(path));
  // A guessed code page would turn one key into another.
  if (isGuess) throw new Error('The text is neither UTF-8 nor UTF-16. Save the file as UTF-8.');
  if (!text.trim()) throw new Error('The file is empty.');
  const options = { allowTrailingComma: true };
  const names: Set<string>[] = [];
  const repeats = mistakes ?? [];
  visit(
    text,
    {
      onObjectBegin: () => void names.push(new Set()),
      onObjectEnd: () => void names.pop(),
      onObjectProperty(name, _offset, _length, line) {
        // The later one would hide the earlier from the audit.
        if (names.at(-1)?.has(name)) repeats.push(`"${name}" appears again on line ${line + 1}. Keep one.`);
        names.at(-1)?.add(name);
      },
      onError(code, _offset, _length, line, column) {
        const problem = printParseErrorCode(code).replace(/\B(?=[A-Z])/g, ' ');
        throw new Error(`Not valid JSON: ${problem.toLowerCase()} at line ${line + 1}, column ${column + 1}.`);
      },
    },
    options,
  );
  if (!mistakes) refuseMistakes(repeats);
  return parse(text, [], options);
}
