/** Browsers and Node both have it, and this package has the types of neither. */
declare const TextDecoder: new (label: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

/** How a file's text is written back. The last three start with a byte-order mark. */
export type Encoding = 'utf8' | 'utf8-bom' | 'utf16le' | 'utf16be';

/** The text of a file, and how to write it back. */
export interface DecodedText {
  text: string;
  encoding: Encoding;
  /** The bytes are not all Unicode and name no code page, so the text may not be what their author saw. */
  isGuess?: boolean;
}

/** Windows-1252 from 0x80 to 0x9f. Some Node releases decode that name as Latin-1, which lacks these. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** In bytes read as Latin-1: one UTF-8 character, or else one byte that is not ASCII. */
const NOT_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const withoutMark = (text: string): string => text.replace(/^\ufeff+/, '');

const fromWindows1252 = (bytes: string): string =>
  bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));

/** Reads Windows-1252, or UTF-8 into which some of it has strayed. */
function decodeLegacy(bytes: Uint8Array, marked: boolean): string {
  const latin1 = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  // Windows-1252 can look like UTF-8 by chance, as "ß“" does, so the majority decides.
  let lead = 0;
  for (const [found] of latin1.matchAll(NOT_ASCII)) lead += found.length > 1 ? 1 : -1;
  if (!marked && lead <= 0) return fromWindows1252(latin1);
  const utf8 = new TextDecoder('utf-8', { fatal: false });
  return latin1.replace(NOT_ASCII, ({ length }, at: number) =>
    length > 1 ? utf8.decode(bytes.subarray(at, at + length)) : fromWindows1252(latin1.charAt(at)),
  );
}

/** Reads JSON text in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const [first, second, third] = bytes;
  // JSON starts with an ASCII character, which UTF-16 pairs with a zero byte.
  const little = (first === 0xff && second === 0xfe) || (first && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && second);
  if (little || big) {
    const units = Uint8Array.from({ length: bytes.length & ~1 }, (_, index) => bytes[big ? index ^ 1 : index] ?? 0);
    const text = withoutMark(new TextDecoder('utf-16le', { fatal: false }).decode(units));
    return { text, encoding: big ? 'utf16be' : 'utf16le' };
  }

  const marked = first === 0xef && second === 0xbb && third === 0xbf;
  try {
    const text = withoutMark(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    return { text, encoding: marked ? 'utf8-bom' : 'utf8' };
  } catch {
    // Windows-1252 cannot hold every key. The mark tells the editor that chose it about the change.
    return { text: withoutMark(decodeLegacy(bytes, marked)), encoding: 'utf8-bom', isGuess: true };
  }
}
