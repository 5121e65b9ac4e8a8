import { COMMANDS, type MenuCommand } from '../src/app/commands';

const BY_KEYS = new Map<string | undefined, MenuCommand>([['y', 'redo']]);
for (const [command, { keys }] of Object.entries(COMMANDS)) {
  BY_KEYS.set(keys?.toLowerCase(), command as MenuCommand);
}

/** The command that a key press stands for. A text field keeps its own undo and redo. */
export function commandOf(event: KeyboardEvent): MenuCommand | undefined {
  if (event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey)) return undefined;
  // Under a Cyrillic or Arabic layout, a shortcut goes by the key's place on the keyboard.
  const isLatin = /^[ -~]+$/.test(event.key);
  const key = (isLatin ? event.key : event.code.replace('Key', '')).toLowerCase();
  // Some layouts need Shift to type a sign at all.
  const command = BY_KEYS.get(event.shiftKey && /^[a-z]/.test(key) ? `shift+${key}` : key);
  const isTyping = event.target instanceof Element && event.target.matches(':read-write');
  return isTyping && (command === 'undo' || command === 'redo') ? undefined : command;
}
