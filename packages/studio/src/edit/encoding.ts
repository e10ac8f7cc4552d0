import { isUtf8 } from "node:buffer";
import { encodingOf } from "@hueproof/project";

export interface Decoded {
  /** With the file's own line ends, and without its byte-order mark. */
  text: string;
  /** The bytes of a text, encoded as the file was. */
  encode(text: string): Buffer;
}

export function decode(bytes: Buffer): Decoded {
  const detected = encodingOf(bytes);
  // Latin-1 gives back every byte as it was, whichever legacy encoding a comment is really in.
  const encoding = detected !== "utf-8" ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
  const inOrder = (buffer: Buffer): Buffer =>
    detected === "utf-16be" ? Buffer.from(buffer).swap16() : buffer;
  const whole = inOrder(bytes).toString(encoding);
  const mark = /^(\ufeff|\xef\xbb\xbf)/.exec(whole)?.[0] ?? "";
  return { text: whole.slice(mark.length), encode: (text) => inOrder(Buffer.from(mark + text, encoding)) };
}
