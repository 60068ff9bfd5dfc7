// The Web Worker. Its first message is the compiled program, which it answers
// with null once the engine runs. Commands and frames follow.

import { startPump } from "./pump";

// The page and the worker share one program, which saves a fifth of the
// download. Ebiten builds its canvas as that program initialises, and a worker
// has no document, so it gets a stand-in that accepts anything and does nothing.
const inert: object = new Proxy(() => undefined, {
  get: () => inert,
  set: () => true,
  apply: () => inert,
  getOwnPropertyDescriptor: () => ({ configurable: true, get: () => inert }),
});
Object.assign(globalThis, { window: inert, document: inert, Document: inert });

async function start(program: WebAssembly.Module): Promise<void> {
  const go = new Go();
  const instance = await WebAssembly.instantiate(program, go.importObject);
  await new Promise<void>((resolve) => {
    globalThis.brinkWorkerStarted = resolve;
    void go.run(instance);
  });
  const pump = startPump((frame) => { postMessage(frame, { transfer: [frame.buffer] }); });
  onmessage = ({ data }: MessageEvent<[Uint8Array, (Blob | null)[]]>): void => { pump.send(...data); };
  postMessage(null);
}

onmessage = (first: MessageEvent<WebAssembly.Module>): void => { start(first.data).catch(reportError); };
onmessageerror = (): void => { reportError(new Error("the program did not reach the worker")); };
