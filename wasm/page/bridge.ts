// What the page's script and the wasm offer each other. The Go side is in ../app.

import type { Blocks } from "./blocks";

export type Pairs = [key: string, value: string][];

/** Why a request was refused, or null if it was not. */
export type Refusal = string | null;

export const Gesture = { move: 0, press: 1, release: 2, leave: 3 } as const;

/** The app. Positions are in the canvas's pixels. */
export interface App {
  set(values: Pairs): Refusal;
  replace(values: Pairs): Refusal;
  act(id: string, value: string): Refusal;
  kick(node: string): Refusal;
  play(on: boolean): Refusal;
  reset(): Refusal;
  warn(problem: string): Refusal;
  open(files: { name: string; data: Uint8Array | Blob }[]): Refusal;
  state(): string;
  /** A Shared, as JSON. */
  share(): string;
  /** The app stops if the key or a fact is missing. */
  say(key: string, ...facts: (string | number)[]): string;
  summary(): string;
  tables(): string;
  key(name: string): boolean;
  zoom(factor: number, x: number, y: number): void;
  pointer(id: number, gesture: number, x: number, y: number): void;
  environment(ratio: number, calm: boolean): void;
  contextLost(lost: boolean): void;
  /** Has the screen painted, and calls read while the canvas still holds it. */
  whenDrawn(read: () => void): void;
}

export interface LanguageFile {
  name: string;
  data: Uint8Array;
}

/** As text.Library. */
export interface Library {
  preferred: readonly string[];
  /** What each language on offer calls itself, by its code. */
  names(): Pairs;
  /** Calls done at once if the files are here already, and with none if they cannot be had. */
  fetch(code: string, done: (files: LanguageFile[]) => void): void;
}

/** The page, as the app sees it. */
export interface Host {
  ratio: number;
  calm: boolean;
  cores: number;
  languages: Library;
  values(): Pairs;
  started(app: App): void;
  failed(reason: string): void;
  startEngine(): EnginePort;
  presentControls(json: string): void;
  presentScene(json: string): void;
  request(id: string): void;
  save(name: string, data: Uint8Array<ArrayBuffer>): void;
}

export interface EnginePort {
  /** A file of the command that is not in its bytes has its Blob in blobs. */
  send: (command: Uint8Array<ArrayBuffer>, blobs: (Blob | null)[]) => void;
  receive: () => Uint8Array | null;
  close: () => void;
}

export interface Engine {
  handle(command: Uint8Array, files: (Blocks | null)[]): Uint8Array<ArrayBuffer> | null;
  work(): boolean;
  close(): void;
}

export interface Control {
  id: string;
  group: string;
  groupLabel: string;
  kind: "button" | "toggle" | "slider" | "select" | "field" | "title" | "prose" | "remark" | "verdict" | "fold" | "grid" | "progress";
  label: string;
  help: string;
  value: string;
  options?: { value: string; label: string }[];
  stop: number;
  reading: string;
  primary: boolean;
  wide: boolean;
  disabled: boolean;
}

export interface Region {
  name: string;
  title: string;
  help: string;
  area: { X: number; Y: number; W: number; H: number };
}

export interface Scene {
  ready: boolean;
  ui: string;
  theme: string;
  projector: boolean;
  view: string;
  lang: string;
  tool: string;
  replaying: boolean;
  link: Pairs;
  regions: Region[];
  /** Of the screen that the regions are on, in pixels. */
  size: [width: number, height: number];
  news: string;
  problem: string;
  announcement: string;
  /** A lesson's card and the picture are to be in view together. */
  staged: boolean;
  /** The lesson's step that was last finished, and how many have been. */
  lastStep: Record<string, unknown>;
  stepsFinished: number;
}

/** The link to the network on the screen, and what it cannot carry. */
export interface Shared {
  link: Pairs;
  cautions: string[];
}

export interface Table {
  title: string;
  note: string;
  help: string;
  columns: string[];
  rows: string[][];
}

declare global {
  /** From the Go distribution's wasm_exec.js, which the bundler puts first. */
  class Go {
    importObject: WebAssembly.Imports;
    run(instance: WebAssembly.Instance): Promise<void>;
  }
  var brinkHost: Host;
  /** secondsLeft is 0 unless a clip is being recorded. */
  var brinkClip: { longest: number; secondsLeft(): number };
  var brinkWorkerStarted: () => void;
  function brinkEngine(): Engine;
}
