// Runs an engine on this thread, a slice at a time, so that commands
// and everything else on the thread get their turn in between.

import { Blocks } from "./blocks";

export interface Pump {
  send(command: Uint8Array, blobs: (Blob | null)[]): void;
  close(): void;
}

/** The program must be running on this thread already. */
export function startPump(deliver: (frame: Uint8Array<ArrayBuffer>) => void): Pump {
  const engine = brinkEngine();
  // A message to oneself yields without the delay that a timer would add.
  const { port1: inbox, port2: outbox } = new MessageChannel();
  let working = false;
  inbox.onmessage = (): void => {
    working = engine.work();
    if (working) outbox.postMessage(null);
  };
  return {
    send(command, blobs): void {
      const frame = engine.handle(command, blobs.map((blob) => blob && new Blocks(blob)));
      if (frame) deliver(frame);
      if (!working) outbox.postMessage(null);
      working = true;
    },
    close(): void {
      inbox.onmessage = null;
      inbox.close();
      engine.close();
    },
  };
}
