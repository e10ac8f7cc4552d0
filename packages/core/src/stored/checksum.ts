/** The polynomial of CRC-32 (ISO 3309, as in zlib and PNG), with its bits reversed. */
const POLYNOMIAL = 0xedb88320;

/** The CRC-32 of ASCII text, as eight hex digits. Every language has it, so any back end can verify a theme. */
export function crc32(ascii: string): string {
  let crc = -1;
  for (let index = 0; index < ascii.length; index++) {
    crc ^= ascii.charCodeAt(index);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
  }
  return (~crc >>> 0).toString(16).padStart(8, "0");
}
