/** The last part of a path from any system, as a name that is safe on every system. */
export function fileNameOf(path: string): string {
  const name = path.split(/[/\\]/).at(-1)!.normalize('NFC');
  return name.replace(/[\p{Cc}<>:"|?*]|^\.|[. ]$/gu, '_') || '_';
}
