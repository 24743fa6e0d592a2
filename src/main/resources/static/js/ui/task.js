import { button, element, reveal } from "./dom.js";

const STAGES = {
  queued: "Waiting in the queue",
  started: "Starting",
  decode: "Reading the file",
  estimate: "Measuring the noise",
  sending: "Receiving the result",
};

export function errorBox(error) {
  return element(
    "p",
    { class: "error" },
    element("strong", {}, error.title ?? "That did not work"),
    error.message,
    error.requestId && element("small", {}, `Request ${error.requestId}`),
  );
}

/** One piece of work at a time, with its progress bar, its cancel button and live regions for status and errors. */
export class Task {
  #root;
  #controller = null;
  #bar = element("progress", { max: 1, "aria-label": "Progress" });
  #running = element(
    "div",
    { class: "running", hidden: true },
    this.#bar,
    button("Cancel", () => this.#cancel()),
  );
  #status = element("p", { class: "hint", role: "status" });
  #alert = element("div", { role: "alert" });
  #starter = null;

  constructor(root) {
    this.#root = root;
    root.classList.add("task");
    root.append(this.#running, this.#status, this.#alert);
  }

  get isRunning() {
    return !this.#running.hidden;
  }

  /** Stops the earlier work and runs `work(signal)`, which may resolve to a closing message. */
  async run(label, work) {
    this.#controller?.abort();
    const { signal } = (this.#controller = new AbortController());
    this.#starter = document.activeElement;
    this.#alert.replaceChildren();
    this.#running.hidden = false;
    this.#root.dataset.state = "running";
    this.progress(label, 0);
    try {
      const message = await work(signal);
      if (!signal.aborted) this.#end("done", message ?? "");
    } catch (error) {
      if (signal.aborted) return;
      this.#end("failed", "");
      this.#alert.append(errorBox(error));
      reveal(this.#alert);
    }
  }

  progress(label, fraction) {
    this.#bar.value = fraction;
    this.#say(`${label}…`);
  }

  /** A listener for the service's progress events. */
  following(label) {
    return ({ stage, fraction }) => this.progress(STAGES[stage] ?? label, fraction);
  }

  #cancel() {
    this.#controller.abort();
    this.#end("cancelled", "Cancelled.");
  }

  #end(state, message) {
    if (this.#running.contains(document.activeElement)) this.#starter.focus();
    this.#running.hidden = true;
    this.#root.dataset.state = state;
    this.#say(message);
  }

  /** A screen reader would repeat a text that is set again. */
  #say(text) {
    if (this.#status.textContent !== text) this.#status.textContent = text;
  }
}
