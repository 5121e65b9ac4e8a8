import type { MenuCommand } from './commands';

export type PaperSize = 'A4' | 'Letter';

/** What the window can ask of the desktop itself. None of it names a path. */
export interface DesktopCalls {
  /** These three give false if the planner cancels. */
  saveFile(name: string, bytes: Uint8Array): Promise<boolean>;
  savePdf(name: string, html: string, paper: PaperSize): Promise<boolean>;
  printPage(html: string, paper: PaperSize): Promise<boolean>;
  /** The files that the system has asked the app to open since the last call. */
  takeOpenedFiles(): Promise<{ name: string; bytes: Uint8Array<ArrayBuffer> }[]>;
  /** Answers the event `closing`. */
  allowClose(allowed: boolean): Promise<void>;
}

export interface DesktopEvents {
  frame: Uint8Array;
  command: MenuCommand;
  filesOpened: void;
  closing: void;
}

/** All that the preload script puts into the page, as `window.desktop`. */
export interface DesktopBridge {
  send(frame: Uint8Array): void;
  call<Name extends keyof DesktopCalls>(
    name: Name,
    ...input: Parameters<DesktopCalls[Name]>
  ): ReturnType<DesktopCalls[Name]>;
  on<Name extends keyof DesktopEvents>(
    name: Name,
    listener: (value: DesktopEvents[Name]) => void,
  ): void;
}
