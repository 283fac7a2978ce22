// What `cutaway serve` tells its page: see Broadcast and LiveBrowser.

import type { RunData } from "./types.js";

/** A step, as a scenario file would have it. */
export type LiveStep = Record<string, unknown>;

export interface PausedNavigation {
  stage: string;
  url: string;
}

export interface LiveBrowser {
  run: RunData;
  /** The one that has waited longest comes first. */
  paused: PausedNavigation[];
  hasServers: boolean;
  /** Whether real servers' earlier answers stand in for them. */
  replays: boolean;
  /** What plays the saved scenario as it was played here, if that takes flags. */
  command?: string;
}

export interface Draft {
  text: string;
  /** How many steps made by hand have been written into the text, and how many wait until it can be read. */
  known: number;
  waiting: number;
  /** How many of the last steps the browser has not done. */
  unplayed: number;
  edited: boolean;
  hidesPassword: boolean;
  /** Why a replay may come out differently, as sentences. */
  doubts: string[];
}

/** A dialog or a permission prompt. Without an id, none is open. */
export interface Question {
  id?: number;
  type?: string;
  message?: string;
  origin?: string;
  suggestion?: string;
  choices?: string[];
  repeated?: boolean;
}

/** By pid. One that has `ended` is still listed while a step keeps the browser from hearing of it. */
export type Meters = Record<string, { memoryBytes?: number; cpuPercent?: number; ended?: boolean }>;

export interface LiveState {
  revision: number;
  browser: LiveBrowser;
  draft: Draft;
  question: Question;
  meters: Meters;
}

/** What only the view that asked is told. */
export interface LiveAnswer {
  revision?: number;
  error?: { message: string; line?: number };
}
