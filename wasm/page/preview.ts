// The preview of an embed. A live one is a second whole app, of some hundred
// megabytes, so it is a picture of the present screen until it is asked for.

import type { App, Scene } from "./bridge";
import { byId, make } from "./dom";
import { say } from "./say";

/** Of the page that the live preview pretends to be on, in CSS pixels. */
const pageWidth = 1000;

export class Preview {
  readonly element = make("div", { className: "preview", tabIndex: -1, role: "group", ariaLabel: say("page.preview") });
  private readonly frame = make("iframe", { title: say("page.preview.frame"), width: String(pageWidth), inert: true });
  private readonly fitter = new ResizeObserver(() => { this.frame.style.scale = String(this.element.clientWidth / pageWidth); });
  private address = "";

  constructor(app: App, scene: Scene, height: number) {
    this.frame.height = String(height);
    const button = make("button", { id: "share-preview", type: "button" }, say("page.preview.show"));
    button.addEventListener("click", () => {
      this.element.replaceChildren(this.frame);
      this.element.focus();
      this.show(this.address);
    });
    this.element.append(snapshot(app, scene), button);
    this.fitter.observe(this.element);
  }

  /** Names the embed. Until the preview is live, its frame has no window. */
  show(address: string): void {
    this.address = address;
    this.frame.contentWindow?.location.replace(address); // unlike a new src, this adds nothing to the history
  }

  close(): void {
    this.fitter.disconnect();
  }
}

/** Returns a canvas that will soon hold the screen or, of an upright screen, its first panel. */
function snapshot(app: App, { regions, size: [width, height] }: Scene): HTMLCanvasElement {
  const { X, Y, W, H } = (width < height ? regions[0]?.area : undefined) ?? { X: 0, Y: 0, W: width, H: height };
  const scale = pageWidth / Math.max(W, H);
  const picture = make("canvas", { width: W * scale, height: H * scale, role: "img", ariaLabel: say("page.preview.picture") });
  app.whenDrawn(() => {
    picture.getContext("2d")?.drawImage(byId("canvas", HTMLCanvasElement), X, Y, W, H, 0, 0, picture.width, picture.height);
  });
  return picture;
}
