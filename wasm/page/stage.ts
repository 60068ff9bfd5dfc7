// Keeps ebiten's canvas inside the stage, as a display and nothing more.
//
// Left alone, ebiten fills the body, takes the focus, cancels every key, wheel
// and touch event, reads the pixel ratio once and draws while off screen. What
// follows leans on its internal/ui/ui_js.go, so its version is pinned.

import { guardContext } from "./context";
import { part } from "./dom";

const stage = part("stage");

/** The canvas's size in its own pixels. */
const pixels = { width: 1, height: 1 };

/** The canvas's pixels per CSS pixel: the display's, unless the canvas would then be too large. */
export let pixelRatio = devicePixelRatio;

/** Call once ebiten has made its canvas, and before it runs. changed is told of a new size or pixel ratio. */
export function prepareStage(changed: () => void, contextLost: (lost: boolean) => void): void {
  const firstRatio = devicePixelRatio;
  // Ebiten multiplies these by the first ratio, and rounds down.
  Object.defineProperty(document.body, "clientWidth", { get: () => (pixels.width + 0.25) / firstRatio });
  Object.defineProperty(document.body, "clientHeight", { get: () => (pixels.height + 0.25) / firstRatio });
  // Ebiten polls this in every frame. It throws where a host's policy forbids gamepads, and is missing without HTTPS.
  navigator.getGamepads = (): Gamepad[] => [];
  watchSize(guardContext(adoptCanvas(), contextLost), changed);
  restOffScreen();
}

function watchSize(longestSide: number, changed: () => void): void {
  let exact: ResizeObserverSize | undefined;
  const measure = (): void => {
    const box = stage.getBoundingClientRect();
    // The browser's own count of pixels is best, but an emulated ratio leaves it out of date.
    const choose = (css: number, counted = NaN): number =>
      Math.max(1, Math.abs(counted - css * devicePixelRatio) <= 1 ? counted : Math.round(css * devicePixelRatio));
    const wanted = [choose(box.width, exact?.inlineSize), choose(box.height, exact?.blockSize)];
    const shrink = Math.min(1, longestSide / Math.max(...wanted));
    const [width, height] = wanted.map((side) => Math.max(1, Math.round(side * shrink)));
    pixelRatio = devicePixelRatio * shrink;
    changed();
    if (width === pixels.width && height === pixels.height) return;
    Object.assign(pixels, { width, height });
    dispatchEvent(new Event("resize"));
  };
  const observer = new ResizeObserver(([entry]) => {
    exact = (entry as Partial<ResizeObserverEntry>).devicePixelContentBoxSize?.[0];
    measure();
  });
  try {
    observer.observe(stage, { box: "device-pixel-content-box" });
  } catch {
    observer.observe(stage); // Safari
  }
  let ratio = devicePixelRatio;
  setInterval(() => {
    if (ratio === devicePixelRatio) return;
    ratio = devicePixelRatio;
    measure();
  }, 500);
  measure();
}

function adoptCanvas(): HTMLCanvasElement {
  const canvas = document.querySelector<HTMLCanvasElement>("body > canvas:last-of-type");
  if (!canvas) throw new Error("ebiten has made no canvas");
  canvas.id = "canvas";
  canvas.removeAttribute("tabindex");
  canvas.setAttribute("aria-hidden", "true");
  stage.prepend(canvas);
  // Ebiten adds a second viewport tag.
  document.querySelectorAll("meta[name=viewport]")[1]?.remove();
  return canvas;
}

// With no animation frames the app sends no ticks, and so its engine rests too.
function restOffScreen(): void {
  const request = requestAnimationFrame.bind(window);
  const held: FrameRequestCallback[] = [];
  let visible = true;
  window.requestAnimationFrame = (callback): number => {
    if (visible) return request(callback);
    held.push(callback);
    return 0;
  };
  new IntersectionObserver((entries) => {
    visible = entries.at(-1)?.isIntersecting ?? true;
    if (visible) for (const callback of held.splice(0)) request(callback);
  }).observe(part("app"));
}

/** Returns where an event happened, in the canvas's pixels. */
export function onCanvas(event: MouseEvent): [x: number, y: number] {
  const box = stage.getBoundingClientRect();
  return [((event.clientX - box.left) * pixels.width) / box.width, ((event.clientY - box.top) * pixels.height) / box.height];
}
