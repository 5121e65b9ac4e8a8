import type { DesktopBridge } from '../src/app/desktop-bridge';
import { encodeFrame, frameSplitter } from '../src/app/wire';

/** Carries one call to the host. `lost` is for a call whose answer can no longer come. */
export type Transport = (call: { id: string; frame: Uint8Array<ArrayBuffer>; lost(): void }) => {
  cancel(): void;
};

type Receive = (frame: Uint8Array) => void;

export function desktopTransport(bridge: DesktopBridge, receive: Receive): Transport {
  bridge.on('frame', receive);
  return ({ id, frame }) => {
    bridge.send(frame);
    return { cancel: () => bridge.send(encodeFrame({ type: 'cancel', id })) };
  };
}

export function httpTransport(url: string, receive: Receive): Transport {
  const post = (body: BodyInit): Promise<Response> => fetch(url, { method: 'POST', body });

  async function read(response: Response): Promise<void> {
    if (!response.ok) return;
    const reader = response.body!.getReader();
    const split = frameSplitter(receive);
    for (let next = await reader.read(); !next.done; next = await reader.read()) split(next.value);
  }

  return ({ id, frame, lost }) => {
    const begun = post(frame);
    begun.then(read).then(lost, lost);
    // Sent only once the call has begun, or it could overtake the call.
    const cancel = (): Promise<Response> => post(encodeFrame({ type: 'cancel', id }));
    return { cancel: () => void begun.then(cancel).catch(lost) };
  };
}
