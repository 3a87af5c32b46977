/** Windows PowerShell writes redirected output as UTF-16, and Notepad may add a byte order mark. */
export function decodeJsonText(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}
