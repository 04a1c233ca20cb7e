import type { Page as PlaywrightPage } from 'playwright-core';

export interface Problem {
  kind: 'warning' | 'error';
  text: string;
}

export type Key = 'Tab' | 'Enter' | 'Escape' | 'Space' | 'End' | 'Home' | 'PageDown' | 'ArrowDown';

/** One tab, as each driver provides it. The optional parts are listed in capabilities.ts. */
export interface Tab {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  back(): Promise<unknown>;
  /** Evaluates an expression that gives a promise of a string. */
  run(expression: string): Promise<string>;
  resize(width: number, height: number): Promise<unknown>;
  press(key: Key): Promise<unknown>;
  move(x: number, y: number): Promise<unknown>;
  click(x: number, y: number): Promise<unknown>;
  wheel(x: number, y: number, deltaX: number, deltaY: number): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  /** The problems since the last call. */
  takeProblems(): Promise<Problem[]>;
  close(): Promise<unknown>;
  /** For a driver that hides scrollbars: swaps the tab for a blank one that has them. */
  showScrollbars?(): Promise<unknown>;
  reducedMotion?(on: boolean): Promise<unknown>;
  printMedia?(on: boolean): Promise<unknown>;
  pdf?(): Promise<Uint8Array>;
  playwright?: PlaywrightPage;
}

export interface Driver {
  /** A blank tab at the default size. Where it can, it runs `script` first in each document. */
  newTab(script: string): Promise<Tab>;
  close(): Promise<unknown>;
}
