// Records a clip of the view.

import type { App } from "./bridge";

export function toggleClip(app: App): void {
  app.warn("");
}
