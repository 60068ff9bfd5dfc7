// Starts the app, and joins it to the page.

import { Api } from "./api";
import type { App, Control, Scene, Table } from "./bridge";
import { toggleClip } from "./clip";
import { Controls } from "./controls";
import { showFile, showLicences, showTables } from "./dialogs";
import { part } from "./dom";
import { engineStarter } from "./engines";
import { fail } from "./explain";
import { acceptFiles } from "./files";
import { listen } from "./input";
import { Languages } from "./languages";
import { onFragmentChange, readFragment, writeFragment } from "./link";
import { LoadError, loadProgram } from "./load";
import { say, takeSentencesFrom } from "./say";
import { keepSummarising, presentScene } from "./scene";
import { showShare } from "./share";
import { pixelRatio, prepareStage } from "./stage";

const api = new Api();
const languages = new Languages();
const calm = matchMedia("(prefers-reduced-motion: reduce)");
let app: App | undefined;
let scene: Scene | undefined;
let wasReady = false;

function stopped(reason: string): void {
  scene = undefined;
  fail(`Brink stopped: ${reason}.`, "Reload the page to start again.");
}

function tellEnvironment(): void {
  app?.environment(pixelRatio, calm.matches);
}

function request(id: string): void {
  if (id === "share" && app && scene) showShare(app, scene);
  if (id === "tables" && app) showTables(JSON.parse(app.tables()) as Table[]);
  if (id === "clip" && app) toggleClip(app);
  if (id === "licences") showLicences();
  if (id === "open") part("picker").click();
  if (id === "fullscreen") void toggleFullScreen();
}

async function toggleFullScreen(): Promise<void> {
  try {
    await (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  } catch {
    app?.warn(say("page.fullscreen.refused"));
  }
}

/** An iPhone has no full screen, and nor has an embed without allow="fullscreen". */
function usable(control: Control): boolean {
  return control.id !== "fullscreen" || document.fullscreenEnabled;
}

function started(running: App): void {
  app = running;
  takeSentencesFrom(running);
  prepareStage(tellEnvironment, (lost) => { running.contextLost(lost); });
  listen(running);
  acceptFiles(running);
  onFragmentChange((values) => { languages.follow(values, () => running.replace(values)); });
  calm.addEventListener("change", tellEnvironment);
  part("dismiss").addEventListener("click", () => running.warn(""));
  api.connect(running);
}

function firstReady(running: App): void {
  if (wasReady) return;
  wasReady = true;
  api.announce();
  keepSummarising(() => (scene?.ready ? running.summary() : null));
}

async function start(): Promise<void> {
  const [program] = await Promise.all([loadProgram(), languages.prepare(readFragment())]);
  const go = new Go();
  const instance = await WebAssembly.instantiate(program, go.importObject);
  const controls = new Controls((id, value) => app?.act(id, value));
  globalThis.brinkHost = {
    ratio: devicePixelRatio,
    calm: calm.matches,
    cores: Math.max(2, (navigator.hardwareConcurrency || 2) - 1),
    languages,
    values: readFragment,
    started,
    failed: stopped,
    startEngine: engineStarter(program, stopped),
    presentControls: (json) => { controls.present((JSON.parse(json) as Control[]).filter(usable)); },
    presentScene(json): void {
      scene = JSON.parse(json) as Scene;
      presentScene(scene);
      writeFragment(scene.link);
      api.report(scene);
      if (scene.ready && app) firstReady(app);
    },
    request,
    save: showFile,
  };
  await go.run(instance);
  stopped("an internal error");
}

// The look is known before the app is, so that the page does not jump when it starts.
for (const [key, value] of readFragment()) if (key === "ui" || key === "theme") document.documentElement.dataset[key] = value;

addEventListener("DOMContentLoaded", () => {
  if (document.documentElement.classList.contains("unsupported")) return; // support.ts has said why
  start().catch((error: unknown) => {
    if (error instanceof LoadError) fail(`Brink could not start: ${error.message}.`, error.advice);
    else fail(`Brink could not start: ${String(error)}.`);
  });
});
