// The Web Worker. Its first message is the engine's program, which it answers
// with null once that runs. Commands and frames follow.

import { startPump } from "./pump";

onmessage = (first: MessageEvent<ArrayBuffer>): void => {
  startPump(first.data, (frame) => {
    postMessage(frame, { transfer: [frame.buffer] });
  }).then((pump) => {
    onmessage = (command: MessageEvent<Uint8Array>): void => {
      pump.send(command.data);
    };
    postMessage(null);
  }, reportError);
};
