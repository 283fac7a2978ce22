/** @import { LiveAnswer } from "./types.js" */

/** Talks to `cutaway serve`, one request at a time, in the order they were made. */
export class LiveServer {
  #token = new URLSearchParams(location.search).get("token") ?? "";
  #queue = Promise.resolve();
  #waiting = 0;

  /** @param {(answer: Partial<LiveAnswer>) => void} show */
  constructor(show) {
    this.show = show;
  }

  get scenarioUrl() {
    return `/scenario.yaml?token=${encodeURIComponent(this.#token)}`;
  }

  /** @param {Record<string, unknown>} step as a scenario file would have it */
  play(step) {
    this.#post("/step", JSON.stringify(step));
  }

  /**
   * @param {string} source
   * @param {boolean} send whether real servers get the requests once more
   */
  restart(source, send) {
    this.#post(send ? "/run-and-send" : "/run", source);
  }

  /**
   * @param {string} path
   * @param {string} body
   */
  #post(path, body) {
    this.#waiting++;
    document.body.ariaBusy = "true";
    this.#queue = this.#queue.then(async () => {
      const answer = await this.#send(path, body);
      document.body.ariaBusy = String(--this.#waiting > 0);
      this.show(answer);
    });
  }

  /**
   * @param {string} path
   * @param {string} body
   * @returns {Promise<Partial<LiveAnswer>>}
   */
  async #send(path, body) {
    try {
      const response = await fetch(path, { method: "POST", headers: { "X-Cutaway-Token": this.#token }, body });
      return response.ok ? await response.json() : { error: { message: await response.text() } };
    } catch {
      return { error: { message: "Cutaway does not answer. Is cutaway serve still running?" } };
    }
  }
}
