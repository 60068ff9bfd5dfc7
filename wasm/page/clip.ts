// Records a clip of the view, as a video. The app's side is ../app/clip.go.

import type { App } from "./bridge";
import { downloadLink, showDialog } from "./dialogs";
import { byId, make, part } from "./dom";
import { say } from "./say";

/** A clip stops by itself after this many seconds. */
const longest = 60;

/** Thin lines in motion smear at the browsers' own rate of 2.5 million. */
const videoBitsPerSecond = 8e6;

const framesPerSecond = 30;

let recording: { recorder: MediaRecorder; end: number } | undefined;

globalThis.brinkClip = {
  longest,
  secondsLeft: () => (recording ? Math.max(Math.ceil((recording.end - performance.now()) / 1000), 1) : 0),
};

export function toggleClip(app: App): void {
  if (recording) {
    recording.recorder.stop();
    return;
  }
  const format = "MediaRecorder" in globalThis && ["webm", "mp4"].find((name) => MediaRecorder.isTypeSupported(`video/${name}`));
  if (!format) {
    app.warn(say("page.clip.unsupported"));
    return;
  }
  try {
    record(app, format);
  } catch {
    app.warn(say("page.clip.failed"));
  }
}

function record(app: App, format: string): void {
  const stream = byId("canvas", HTMLCanvasElement).captureStream(framesPerSecond);
  const recorder = new MediaRecorder(stream, { mimeType: `video/${format}`, videoBitsPerSecond });
  recorder.start();
  recording = { recorder, end: performance.now() + 1000 * longest };
  part("stage").classList.add("recording");
  const timer = setTimeout(() => { recorder.stop(); }, 1000 * longest);
  const pieces: Blob[] = [];
  recorder.ondataavailable = ({ data }): void => { pieces.push(data); };
  recorder.onstop = (): void => { // which follows an error too
    recording = undefined;
    part("stage").classList.remove("recording");
    clearTimeout(timer);
    for (const track of stream.getTracks()) track.stop();
    const video = new Blob(pieces, { type: `video/${format}` });
    if (video.size > 0) showClip(`brink-clip.${format}`, video);
    else app.warn(say("page.clip.failed"));
  };
}

function showClip(name: string, video: Blob): void {
  const address = URL.createObjectURL(video);
  const preview = make("video", { src: address, controls: true, playsInline: true, ariaLabel: say("page.clip.preview") });
  preview.addEventListener("error", () => { preview.replaceWith(make("p", { className: "remark" }, say("page.clip.no-preview"))); });
  showDialog(name, [make("div", { className: "row" }, downloadLink(name, address)), preview], () => { URL.revokeObjectURL(address); });
}
