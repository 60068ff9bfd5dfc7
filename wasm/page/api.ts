// The page's public interface: window.brink, and the same by postMessage.
// docs/embedding.md describes it. Every name here is kept for good.

import type { App, Refusal, Scene, Shared } from "./bridge";
import { embedded } from "./dom";
import { fragmentOf } from "./link";
import { say } from "./say";

type State = Record<string, unknown>;

export interface Brink {
  state(): State;
  set(parameters: Record<string, unknown>): boolean;
  play(): boolean;
  pause(): boolean;
  reset(): boolean;
  kick(node: unknown): boolean;
  act(action: unknown): boolean;
  link(): string;
}

declare global {
  var brink: Brink;
}

const loading = (): State => ({
  ready: false, scenario: "", seed: 0, nodes: 0, playing: false, rewiring: false, rewirings: 0, links: 0,
  connectivity: 0, branching: 0, activating: 0, avalanches: 0, runaways: 0,
  visible: { size: 0, duration: 0, kicked: false, ended: false }, problem: "", live: false, lang: "en", rule: "",
});

/** Writes a value as a link would have it, so that both are checked alike. */
function asText(value: unknown): string {
  if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return value.map(asText).join(",");
  return typeof value === "string" ? value : Object.prototype.toString.call(value);
}

function set(app: App, parameters: unknown): Refusal {
  if (typeof parameters === "object" && parameters !== null && !Array.isArray(parameters)) {
    return app.set(Object.entries(parameters).map(([key, value]) => [key, asText(value)]));
  }
  const refusal = say("page.bad-settings", "value", asText(parameters), "example", "{nodes: 256}");
  app.warn(refusal);
  return refusal;
}

export class Api {
  private app: App | undefined;
  private stepsFinished = 0;
  private readonly waiting: ((app: App) => void)[] = [];

  constructor() {
    globalThis.brink = {
      state: () => this.state(),
      set: (parameters) => this.call((app) => set(app, parameters)),
      play: () => this.call((app) => app.play(true)),
      pause: () => this.call((app) => app.play(false)),
      reset: () => this.call((app) => app.reset()),
      kick: (node) => this.call((app) => app.kick(asText(node))),
      act: (action) => this.call((app) => app.act("act", asText(action))),
      link: () => this.link(),
    };
    addEventListener("message", (event) => { this.receive(event); });
  }

  /** Carries out the calls that came while the app was loading. */
  connect(app: App): void {
    this.app = app;
    for (const request of this.waiting.splice(0)) request(app);
  }

  /** Tells the host page that the app runs. */
  announce(): void {
    if (embedded) parent.postMessage({ type: "brink:ready" }, "*");
  }

  /** Tells the host page of a lesson's step, once, when it has been finished. */
  report({ lastStep, stepsFinished }: Scene): void {
    if (embedded && stepsFinished > this.stepsFinished) parent.postMessage({ type: "brink:step", ...lastStep }, "*");
    this.stepsFinished = stepsFinished;
  }

  private state(): State {
    return this.app ? (JSON.parse(this.app.state()) as State) : loading();
  }

  private link(): string {
    return this.app ? fragmentOf((JSON.parse(this.app.share()) as Shared).link) : location.hash.slice(1);
  }

  /** Returns false if the request is refused. One made while loading is judged later. */
  private call(request: (app: App) => Refusal, refused?: (reason: string) => void): boolean {
    const attempt = (app: App): boolean => {
      const refusal = request(app);
      if (refusal !== null) refused?.(refusal);
      return refusal === null;
    };
    if (this.app) return attempt(this.app);
    this.waiting.push(attempt);
    return true;
  }

  private receive({ data, source, origin }: MessageEvent<unknown>): void {
    // Only the page that holds or opened this one may drive it, and not its other frames.
    if (!source || ![parent, top, opener].includes(source) || typeof data !== "object" || data === null) return;
    const { type, id, ...rest } = data as Record<string, unknown>;
    if (typeof type !== "string" || !type.startsWith("brink:")) return;
    const reply = (answer: State): void => {
      const targetOrigin = /^https?:/.test(origin) ? origin : "*";
      source.postMessage(id === undefined ? answer : { ...answer, id }, { targetOrigin });
    };
    const refused = (message: string): void => { reply({ type: "brink:error", message }); };
    switch (type) {
      case "brink:get": reply({ type: "brink:state", ...this.state() }); break;
      case "brink:set": this.call((app) => set(app, rest["parameters"] ?? rest), refused); break;
      case "brink:play": this.call((app) => app.play(true)); break;
      case "brink:pause": this.call((app) => app.play(false)); break;
      case "brink:reset": this.call((app) => app.reset()); break;
      case "brink:kick": this.call((app) => app.kick(asText(rest["node"])), refused); break;
      case "brink:act": this.call((app) => app.act("act", asText(rest["action"])), refused); break;
      case "brink:link": if (!("link" in rest)) reply({ type, link: this.link() }); break; // with a link, it is our own answer
      case "brink:state": case "brink:error": case "brink:ready": case "brink:step": break; // our own answers, when the page messages itself
      default: refused(`${type} is not one of brink:get, brink:set, brink:play, brink:pause, brink:reset, brink:kick, brink:act and brink:link`);
    }
  }
}
