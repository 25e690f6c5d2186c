/** How a file's text is written back. The last three start with a byte-order mark. */
export type Encoding = 'utf8' | 'utf8-bom' | 'utf16le' | 'utf16be';

/** Windows-1252 from 0x80 to 0x9f. Some Node releases decode that name as Latin-1, which lacks these. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeText(bytes: Buffer): { text: string; encoding: Encoding } {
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
  const text = bytes
    .toString('latin1', marked ? 3 : 0)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  // Windows-1252 cannot hold every key. The mark tells the editor that chose it about the change.
  return { text, encoding: 'utf8-bom' };
}

/** The bytes of `text` in a file of this encoding. */
export function encodeText(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf8') return Buffer.from(text);
  const bytes = Buffer.from(`\ufeff${text}`, encoding === 'utf8-bom' ? 'utf8' : 'utf16le');
  return encoding === 'utf16be' ? bytes.swap16() : bytes;
}
