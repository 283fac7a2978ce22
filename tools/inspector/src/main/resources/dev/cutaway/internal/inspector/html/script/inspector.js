import { diagram } from "./diagram.js";
import { element, fill } from "./dom.js";
import { eventDetail } from "./event-detail.js";
import { keyLegend, listenToKeys } from "./keys.js";
import { masthead } from "./masthead.js";
import { questionAhead, stepEnding, stepIntroduction, stepLinks } from "./narration.js";
import { linkToEvent, linkToStep, placeOf } from "./place.js";
import { Run } from "./run.js";
import { shownEvents } from "./shown-events.js";
import { StatePanel } from "./state-panel.js";
import { Toolbar } from "./toolbar.js";

/** @import { Filter, RunData } from "./types.js" */

/** Owns what the reader has chosen, and draws the page anew from it after each change. */
export class Inspector {
  /** @type {Filter} */
  #filter = { depth: 0, query: "", process: "", unfolded: new Set() };
  /** @type {Set<number>} the steps whose question has been answered */
  #revealed = new Set();
  /** The furthest step that the reader has asked to see, whatever questions are open before it. */
  #skippedTo = 0;
  #masthead = element("header", { class: "masthead" });
  #steps = element("nav", { class: "steps", "aria-label": "Steps" });
  #introduction = element("div", { class: "introduction" });
  #events = element("div");
  #ending = element("div", { class: "ending" });
  #detail = element("div", { class: "drawer" });
  #state = new StatePanel();
  #run;
  #watched;

  /**
   * @param {RunData} data
   * @param {boolean} [watched] whether the reader has seen the steps happen, so that none can give an answer away
   */
  constructor(data, watched = false) {
    this.#run = new Run(data);
    this.#watched = watched;
    this.toolbar = new Toolbar(
      (change) => this.refine(change),
      (direction) => this.move(direction),
    );
    const story = element("main", {}, this.#introduction, this.toolbar.node, this.#events, this.#ending, this.#detail);
    const columns = element("div", { class: "columns" }, story, this.#state.node);
    document.body.append(element("div", { class: "page" }, this.#masthead, this.#steps, columns, keyLegend()));
    listenToKeys(this);
    addEventListener("hashchange", () => this.#arrive());
    if (watched) this.#skippedTo = this.#place.step;
    this.#introduce();
  }

  /**
   * Shows another run, at its last step.
   *
   * @param {RunData} data
   */
  replaceRun(data) {
    this.#run = new Run(data);
    this.#filter = { ...this.#filter, process: "", unfolded: new Set() };
    history.replaceState(null, "", linkToStep(data.steps.length - 1));
    this.#skippedTo = this.#place.step;
    this.#introduce();
  }

  /** @param {Partial<Filter>} change */
  refine(change) {
    this.#filter = { ...this.#filter, unfolded: new Set(), ...change };
    this.#draw();
    this.#keepInSight();
  }

  /**
   * Goes to the next or the previous step. An open question bars the way forward.
   *
   * @param {number} direction
   */
  turn(direction) {
    const { step } = this.#place;
    if (direction > 0 && this.#isHidden(step)) this.#offerAnswer();
    else if (this.#run.steps[step + direction]) this.#jump(linkToStep(step + direction));
  }

  /**
   * Selects the next or the previous of the shown events, in this step or beyond it. A search starts over at its end.
   *
   * @param {number} direction
   */
  move(direction) {
    if (direction > 0 && this.#isHidden(this.#place.step)) return this.#offerAnswer();
    if (this.#filter.query) return this.#findNext(direction);
    const place = this.#place;
    const from = place.position ?? (direction > 0 ? -1 : Number.POSITIVE_INFINITY);
    for (let step = place.step; this.#run.steps[step]; step += direction) {
      if (step !== place.step && this.#isHidden(step)) return this.#jump(linkToStep(step));
      const shown = this.#isHidden(step) ? [] : shownEvents(this.#run, { step }, this.#filter);
      const next = direction > 0 ? shown.find((it) => it > from) : shown.findLast((it) => it < from);
      if (next === undefined) continue;
      const link = linkToEvent(this.#run, next);
      return step === place.step ? this.#go(link) : this.#jump(link);
    }
  }

  /** Shows the folded events above the selected one, or else all of the step's. */
  unfold() {
    const { step, position } = this.#place;
    const current = this.#run.steps[step];
    if (!current || this.#isHidden(step)) return;
    if (position === undefined) return this.#unfold(current.start, current.end);
    const previous = shownEvents(this.#run, { step }, this.#filter).findLast((it) => it < position);
    this.#unfold(previous ?? current.start, position);
    this.#keepInSight();
  }

  deselect() {
    this.#go(linkToStep(this.#place.step));
  }

  /** An event that the address names waits for its step's answer, like the rest of the step. */
  get #place() {
    const place = placeOf(this.#run, location.hash);
    return this.#isHidden(place.step) ? { step: place.step } : place;
  }

  /** @param {number} direction */
  #findNext(direction) {
    const run = this.#run;
    const { step, position } = this.#place;
    const found = this.#matches().flatMap((each) => each ?? []);
    if (found.length === 0) return;
    const { start, end } = run.steps[step];
    const next =
      direction > 0
        ? (found.find((it) => it > (position ?? start - 1)) ?? found[0])
        : (found.findLast((it) => it < (position ?? end)) ?? found[found.length - 1]);
    this.#jump(linkToEvent(run, next));
  }

  /**
   * @param {number} from
   * @param {number} until
   */
  #unfold(from, until) {
    for (let position = from; position < until; position++) this.#filter.unfolded.add(position);
    this.#draw();
  }

  /** A small move, of which the browser's history keeps only the last. */
  #go(/** @type {string} */ link) {
    history.replaceState(null, "", link);
    this.#arrive();
  }

  /** A move that the browser's Back undoes. */
  #jump(/** @type {string} */ link) {
    if (link !== location.hash) history.pushState(null, "", link);
    this.#arrive();
  }

  /** @param {number} step */
  #isHidden(step) {
    return this.#isOpen(step) || this.#openBefore(step) >= 0;
  }

  /** @param {number} step */
  #isOpen(step) {
    return Boolean(this.#run.steps[step]?.question) && !this.#revealed.has(step);
  }

  /** The first open question that this step would give away, or -1. */
  #openBefore(/** @type {number} */ step) {
    return this.#run.steps.findIndex((_, index) => this.#skippedTo <= index && index < step && this.#isOpen(index));
  }

  /** Takes the keyboard to the button, so that the answer is one deliberate key away. */
  #offerAnswer() {
    this.#introduction.querySelector("button")?.focus();
  }

  /** How many steps may be looked into. What follows an open question tells its answer too, unless the reader has gone past it. */
  get #stepsInView() {
    const { steps } = this.#run;
    const open = steps.findIndex((_, step) => this.#isHidden(step));
    return open < 0 ? steps.length : Math.max(open, this.#isHidden(this.#place.step) ? 0 : this.#place.step + 1);
  }

  /** For each step, what the search finds there; nothing for a step that it may not look into. */
  #matches() {
    const inView = this.#stepsInView;
    return this.#run.steps.map((_, step) =>
      step < inView && !this.#isHidden(step) ? shownEvents(this.#run, { step }, this.#filter) : undefined,
    );
  }

  /** @param {number} step */
  #reveal(step) {
    this.#revealed.add(step);
    this.#arrive();
  }

  /** @param {number} step */
  #skipTo(step) {
    this.#skippedTo = step;
    this.#arrive();
  }

  #introduce() {
    fill(this.#masthead, masthead(this.#run.data));
    this.#arrive();
  }

  /** Draws the place that the address names, and brings it into view. */
  #arrive() {
    const { step, position } = placeOf(this.#run, location.hash);
    const stepChanged = this.#steps.dataset.step !== String(step);
    this.#steps.dataset.step = String(step);
    if (this.#watched && position !== undefined) {
      this.#revealed.add(step);
      this.#skippedTo = Math.max(this.#skippedTo, step);
    }
    this.#draw();
    const row = this.#events.querySelector("a[aria-current]");
    if (row instanceof HTMLElement) {
      if (document.activeElement !== this.toolbar.search) row.focus({ preventScroll: true });
      this.#keepInSight();
    } else if (stepChanged && this.#steps.getBoundingClientRect().top < 0) {
      this.#steps.scrollIntoView();
    }
  }

  /** A row is as wide as the diagram, so it is the label that a crowded one has to scroll to. */
  #keepInSight() {
    this.#events.querySelector("a[aria-current] .label")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    // It scrolls by itself, so the names of its lanes are in sight only if all of it is.
    this.#events.querySelector(".crowded:has(a[aria-current])")?.scrollIntoView({ block: "nearest" });
  }

  /** Drawing replaces elements, which would lose the keyboard's place and the diagram's scrolling. */
  #draw() {
    const focused = document.activeElement;
    const focusedLink = this.#events.contains(focused) && focused?.getAttribute("href");
    const { scrollLeft = 0, scrollTop = 0 } = this.#events.firstElementChild ?? {};
    const sameStep = this.#events.dataset.step === String(this.#place.step);
    this.#events.dataset.step = String(this.#place.step);
    this.#drawParts();
    if (sameStep) this.#events.firstElementChild?.scrollTo(scrollLeft, scrollTop);
    if (focused?.isConnected || document.activeElement !== document.body) return;
    const heir =
      [...this.#events.querySelectorAll("a")].find((link) => link.getAttribute("href") === focusedLink) ??
      this.#events.querySelector("a[tabindex='0']") ??
      this.#introduction.querySelector("button");
    if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
  }

  #drawParts() {
    const run = this.#run;
    const place = this.#place;
    const step = run.steps[place.step];
    const hidden = this.#isHidden(place.step);
    this.#drawSteps(place.step);
    this.toolbar.offer(run, run.steps[this.#stepsInView]?.start);
    this.toolbar.show(this.#filter);
    this.toolbar.node.hidden = hidden || !step;
    this.#state.node.hidden = !step;
    if (!step) {
      for (const part of [this.#introduction, this.#ending, this.#detail]) fill(part);
      return fill(this.#events, element("p", { class: "quiet" }, "No step has run yet."));
    }
    const reveal = hidden ? () => this.#reveal(place.step) : undefined;
    const open = this.#openBefore(place.step);
    fill(
      this.#introduction,
      open < 0 ? stepIntroduction(run.data, place.step, reveal) : questionAhead(open, () => this.#skipTo(place.step)),
    );
    fill(this.#events, !hidden && this.#diagram());
    fill(this.#ending, !hidden && stepEnding(run.data, place.step));
    fill(this.#detail, place.position !== undefined && eventDetail(run, place.position));

    let moment = { step, position: step.end - 1, name: `After step ${place.step + 1}` };
    if (hidden) {
      const asked = open < 0 ? place.step : open;
      moment = { step: run.steps[asked], position: run.steps[asked].start - 1, name: `Before step ${asked + 1}` };
    }
    if (place.position !== undefined) moment = { step, position: place.position, name: "At the selected event" };
    this.#state.show(run, moment);
  }

  /** @param {number} current */
  #drawSteps(current) {
    const run = this.#run;
    const matches = this.#filter.query ? this.#matches() : [];
    const hadFocus = this.#steps.contains(document.activeElement);
    const counts = matches.map((found) => found?.length);
    const links = stepLinks(run.data, current, counts);
    fill(this.#steps, links);
    const link = links[current];
    if (link) this.#steps.scrollLeft = link.offsetLeft - (this.#steps.clientWidth - link.offsetWidth) / 2;
    if (hadFocus) link?.focus({ preventScroll: true });
  }

  #diagram() {
    const shown = shownEvents(this.#run, this.#place, this.#filter);
    const narrowed = this.#filter.query || this.#filter.process;
    if (shown.length === 0) {
      const text = narrowed ? "No event of this step matches." : "Nothing happened at this level of detail.";
      return element("p", { class: "quiet nothing" }, text);
    }
    return diagram(this.#run, this.#place, shown, narrowed ? undefined : (from, until) => this.#unfold(from, until));
  }
}
