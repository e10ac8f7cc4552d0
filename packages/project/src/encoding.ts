// Between a file's bytes and its text, whichever way an editor or a shell saved it.
import { isUtf8 } from "node:buffer";

/** UTF-16 shows by its byte-order mark, or else by the zero byte in the first character, which is ASCII. */
export function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

/** The text to read: it has no byte-order mark, and its lines end in `\n`. */
export const decodeText = (bytes: Uint8Array): string =>
  new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");

export interface Decoded {
  /** With the file's own line ends, and without its byte-order mark. */
  text: string;
  /** The bytes of a text, encoded as the file was. */
  encode(text: string): Buffer;
}

/** The text to edit: encoding it again gives back every byte. */
export function decode(bytes: Uint8Array): Decoded {
  const detected = encodingOf(bytes);
  // Latin-1 gives back every byte as it was, whichever legacy encoding a comment is really in.
  const encoding = detected !== "utf-8" ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
  const inOrder = (buffer: Buffer): Buffer => (detected === "utf-16be" ? buffer.swap16() : buffer);
  const whole = inOrder(Buffer.from(bytes)).toString(encoding);
  const mark = /^(\ufeff|\xef\xbb\xbf)/.exec(whole)?.[0] ?? "";
  return { text: whole.slice(mark.length), encode: (text) => inOrder(Buffer.from(mark + text, encoding)) };
}
