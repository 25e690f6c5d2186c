/** How a file's text is written back. The last three start with a byte-order mark. */
export type Encoding = 'utf8' | 'utf8-bom' | 'utf16le' | 'utf16be';

/** Windows-1252 from 0x80 to 0x9f. Some Node releases decode that name as Latin-1, which lacks these. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** In bytes read as Latin-1: one UTF-8 character, or else one byte that is not ASCII. */
const NOT_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** The text of a file, and how to write it back. */
export interface DecodedText {
  text: string;
  encoding: Encoding;
  /** The bytes are not all Unicode and name no code page, so the text may not be what their author saw. */
  isGuess?: boolean;
}

const fromWindows1252 = (bytes: string): string =>
  bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));

/** Reads Windows-1252, or UTF-8 into which some of it has strayed. */
function decodeLegacy(bytes: string, marked: boolean): string {
  // Windows-1252 can look like UTF-8 by chance, as "ß“" does, so the majority decides.
  let lead = 0;
  for (const [found] of bytes.matchAll(NOT_ASCII)) lead += found.length > 1 ? 1 : -1;
  if (!marked && lead <= 0) return fromWindows1252(bytes);
  return bytes.replace(NOT_ASCII, (found) =>
    found.length > 1 ? Buffer.from(found, 'latin1').toString() : fromWindows1252(found),
  );
}

/** Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeText(bytes: Buffer): DecodedText {
  const [first, second] = bytes;
  const withoutMark = (text: string): string => text.replace(/^\ufeff+/, '');
  // Settings start with an ASCII character, which UTF-16 pairs with a zero byte.
  const little = (first === 0xff && second === 0xfe) || (first && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && second);
  if (little || big) {
    const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    const text = withoutMark((big ? units.swap16() : units).toString('utf16le'));
    return { text, encoding: big ? 'utf16be' : 'utf16le' };
  }

  const marked = bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf';
  const utf8 = bytes.toString('utf8');
  if (Buffer.from(utf8).equals(bytes)) return { text: withoutMark(utf8), encoding: marked ? 'utf8-bom' : 'utf8' };
  const text = withoutMark(decodeLegacy(bytes.toString('latin1'), marked));
  // Windows-1252 cannot hold every key. The mark tells the editor that chose it about the change.
  return { text, encoding: 'utf8-bom', isGuess: true };
}

/** The bytes of `text` in a file of this encoding. */
export function encodeText(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf8') return Buffer.from(text);
  const bytes = Buffer.from(`\ufeff${text}`, encoding === 'utf8-bom' ? 'utf8' : 'utf16le');
  return encoding === 'utf16be' ? bytes.swap16() : bytes;
}
