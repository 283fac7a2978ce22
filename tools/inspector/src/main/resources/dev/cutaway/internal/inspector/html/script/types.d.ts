// What the Java side writes into a page: see PageData and DiffPage.

/** A position counts the events of the whole run from 0. */
export interface TraceEvent {
  id: number;
  cause?: number;
  time: number;
  process: string;
  to?: string;
  kind: string;
  name: string;
  why?: string;
  data?: Record<string, unknown>;
  /** The least depth of detail that shows this event: 0 is the story. */
  depth: number;
  caption?: string;
}

/** A request and its response. The numbers are ids of events. */
export interface Exchange {
  request: number;
  response?: number;
  /** Those that ask for it, carry it, or decide by its headers. */
  events: number[];
  sent: HeaderLine[];
  received: HeaderLine[];
}

export interface HeaderLine {
  name: string;
  /** A header whose absence decided has none. */
  value?: string;
  decisions: number[];
}

export interface Step {
  title: string;
  note?: string;
  question?: string;
  answer?: string;
  /** The step's events have the positions from `start` up to, but not including, `end`. */
  start: number;
  end: number;
  picture?: Picture;
}

export interface Picture {
  url: string;
  overlays: Overlay[];
}

export interface Overlay {
  kind: string;
  x: number;
  y: number;
  width: number;
  height: number;
  process: string;
  label: string;
}

export interface Process {
  name: string;
  type: string;
  role?: string;
  pid?: number;
  lock?: string;
  memoryBytes?: number;
}

export interface Verdict {
  level: "failure" | "problem" | "warning" | "note" | "aside";
  label: string;
  step: number;
  text: string;
  cause?: string;
  fix?: string;
  trial?: { outcome: string; summary: string; edits: string[]; changes: string[] };
  folded: string[];
  /** Whether it tells of an expectation that did not hold. */
  unmet: boolean;
  event?: number;
}

/** A value that held from one position up to, but not including, another. */
export interface Span<T> {
  from: number;
  until: number;
  value: T;
}

export interface ProcessState {
  name: string;
  lock?: string;
  exit?: string;
  hung: boolean;
}

export interface TabState {
  tab: number;
  active: boolean;
  opener?: number;
  index: number;
  entries: string[];
}

export interface FrameState {
  frame: string;
  tab: number;
  parent?: string;
  parentHost?: string;
  name: string;
}

export interface HostState {
  host: string;
  frame: string;
  process: string;
  siteInstance: string;
  browsingInstance: string;
  site: string;
  state: string;
  url: string;
  error: boolean;
  /** Whether it is a cached page that no traversal can reach. */
  stranded?: boolean;
}

export interface ProxyState {
  frame: string;
  process: string;
}

export interface Timeline {
  processes: Span<ProcessState>[];
  tabs: Span<TabState>[];
  frames: Span<FrameState>[];
  hosts: Span<HostState>[];
  proxies: Span<ProxyState>[];
}

export type BrowserState = { [K in keyof Timeline]: Timeline[K][number]["value"][] };

export interface Lesson {
  chapter: string;
  howToCopy: string;
  pointers: { project: string; name: string; place: string }[];
  /** The name of the lesson that follows, and its page if the site has one. */
  next?: string;
  nextPage?: { file: string; title: string };
}

export interface RunData {
  title: string;
  about?: string;
  exercise?: string;
  source?: string;
  facts: string[];
  home?: string;
  lesson?: Lesson;
  processes: Process[];
  verdicts: Verdict[];
  steps: Step[];
  events: TraceEvent[];
  exchanges: Exchange[];
  timeline: Timeline;
}

/** Where the reader is; the address of the page holds it. */
export interface Place {
  step: number;
  position?: number;
}

/** Which events the reader asked for. */
export interface Filter {
  depth: number;
  query: string;
  process: string;
  unfolded: Set<number>;
}

export interface DiffLine {
  process: string;
  to?: string;
  caption: string;
  why?: string;
}

export interface DiffRow {
  left?: DiffLine;
  right?: DiffLine;
  same: boolean;
}

export interface DiffData {
  left: string;
  right: string;
  summary: string;
  breaks: string[];
  parting?: DiffRow;
  steps: { title: string; same: boolean; rows: DiffRow[]; leftEnd: string[]; rightEnd: string[] }[];
}
