export function isTyping(): boolean {
  return document.activeElement?.matches(':read-write') ?? false;
}

/** Leaves the field that is being typed in, which takes its text into the scenario. */
export function finishTyping(): void {
  if (isTyping()) (document.activeElement as HTMLElement).blur();
}
