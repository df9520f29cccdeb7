/** The Java engine in a worker. It takes one request at a time, and a worker that runs too long is replaced. */
class Engine {
  static LIMIT_MS = 5000;
  static LATE = { problem: "This takes longer than the playground's limit of five seconds. Try a shorter input, or the command line." };
  /** How long a request may hold up a newer one of its kind. */
  static PATIENCE_MS = 1000;

  #code = null;
  #worker = null;
  #ready = false;
  #refusal = null;
  #running = null;
  #waiting = new Map();

  /** The page holds the engine's code gzipped, in Base64. */
  constructor() {
    const packed = document.getElementById("engine").textContent;
    const bytes = Uint8Array.fromBase64?.(packed) ?? Uint8Array.from(atob(packed), (byte) => byte.charCodeAt(0));
    const code = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    new Response(code, { headers: { "Content-Type": "text/javascript" } }).blob().then((blob) => {
      this.#code = URL.createObjectURL(blob);
      this.#start();
    });
  }

  /** Resolves to the reply, or to null if a newer request for the same task has made it stale. */
  ask(request) {
    return new Promise((resolve) => {
      this.#waiting.get(request.task)?.resolve(null);
      this.#waiting.set(request.task, { request, resolve });
      if (this.#running?.request.task === request.task) {
        this.#running.timers.push(setTimeout(() => this.#abandon(null), Engine.PATIENCE_MS));
      }
      this.#next();
    });
  }

  /** The worker's first message says that it has loaded, which on a slow machine must not count against a request. */
  #start() {
    this.#ready = false;
    this.#worker = new Worker(this.#code);
    this.#worker.onmessage = ({ data }) => {
      const reply = JSON.parse(data);
      this.#ready = true;
      if (reply.spent) this.#abandon(reply);
      else this.#finish(reply);
    };
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#refusal = { problem: `This browser will not run the playground: ${event.message ?? "it blocks the worker"}.` };
      this.#finish(this.#refusal);
    };
  }

  #next() {
    const [job] = this.#waiting.values();
    if (!job || this.#running || !(this.#ready || this.#refusal)) return;
    this.#waiting.delete(job.request.task);
    this.#running = { ...job, timers: [setTimeout(() => this.#abandon(Engine.LATE), Engine.LIMIT_MS)] };
    if (this.#refusal) this.#finish(this.#refusal);
    else this.#worker.postMessage(job.request);
  }

  #finish(reply) {
    const job = this.#running;
    this.#running = null;
    job?.timers.forEach(clearTimeout);
    job?.resolve(this.#waiting.has(job.request.task) ? null : reply);
    this.#next();
  }

  #abandon(reply) {
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#start();
    this.#finish(reply);
  }
}

// It loads while the rest of the page is read.
const engine = new Engine();
