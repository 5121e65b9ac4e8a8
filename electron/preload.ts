import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge } from '../src/app/desktop-bridge';

async function call(name: string, ...input: unknown[]): Promise<unknown> {
  // A rejection would reach the page wrapped in Electron's own words.
  const { output, failure } = await ipcRenderer.invoke('call', name, input);
  if (failure) throw new Error(failure);
  return output;
}

const bridge: DesktopBridge = {
  send: (frame) => ipcRenderer.send('frame', frame),
  call: call as DesktopBridge['call'],
  on: (name, listener) => void ipcRenderer.on(`event:${name}`, (_, value) => listener(value)),
};

contextBridge.exposeInMainWorld('desktop', bridge);
