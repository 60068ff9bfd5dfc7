// Passes the pointer and the keyboard to the app, without ever
// trapping Tab, the wheel or a scrolling finger.

import { type App, Gesture } from "./bridge";
import { embedded, part } from "./dom";
import { onCanvas } from "./stage";

export function listen(app: App): void {
  const network = part("network");
  const forward = (type: "pointermove" | "pointerdown" | "pointerup" | "pointercancel" | "pointerleave", gesture: number): void => {
    network.addEventListener(type, (event) => {
      if (type === "pointerdown") {
        if (event.button !== 0) return;
        network.setPointerCapture(event.pointerId); // so that a release outside the frame still arrives
      }
      app.pointer(event.pointerId, gesture, ...onCanvas(event));
    });
  };
  forward("pointermove", Gesture.move);
  forward("pointerdown", Gesture.press);
  forward("pointerup", Gesture.release);
  forward("pointercancel", Gesture.leave);
  forward("pointerleave", Gesture.leave);

  // One finger scrolls the page up and down. Two pan and zoom the network.
  network.addEventListener("touchmove", (event) => {
    if (event.touches.length > 1 && event.cancelable) event.preventDefault();
  }, { passive: false });

  network.addEventListener("wheel", (event) => {
    const pageScrolls = embedded || part("app").offsetHeight > innerHeight + 1;
    if (pageScrolls && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const distance = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
    const rate = event.ctrlKey ? 0.008 : 0.002; // a trackpad's pinch comes as small steps with Ctrl
    app.zoom(Math.exp(-Math.max(-0.4, Math.min(0.4, rate * distance))), ...onCanvas(event));
  }, { passive: false });

  network.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && app.key(event.key)) event.preventDefault();
  });
  network.addEventListener("blur", () => app.key("Escape"));
}
