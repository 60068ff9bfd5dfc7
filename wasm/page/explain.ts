// Says, in place of the picture, why there is none.

import { part, setText } from "./dom";

let explaining = false;
let failed = false;

/** Covers the stage with a reason, some advice and a Reload button. */
export function explain(reason: string, advice: string): void {
  if (failed) return;
  explaining = true;
  part("loading").classList.add("explaining");
  part("loading").hidden = false;
  setText(part("loading-text"), reason);
  setText(part("advice"), advice);
  part("reload").hidden = false;
  part("reload").onclick = (): void => { location.reload(); };
}

/** Explains why there will be no app. Nothing replaces the first such reason. */
export function fail(reason: string, advice = ""): void {
  part("loading-text").lang = part("advice").lang = "en";
  explain(reason, advice);
  failed = true;
}

/** Takes back an explanation, unless it is a failure's. */
export function withdraw(): void {
  explaining = failed;
  uncover();
}

/** Shows the stage, unless something is being explained. */
export function uncover(): void {
  if (!explaining) part("loading").hidden = true;
}
