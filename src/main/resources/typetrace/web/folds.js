/** A document that is folded away, and is worked out only while it is open: the rules, or a solution. */
class Fold {
  #request = null;

  constructor(details, engine) {
    this.details = details;
    this.engine = engine;
    details.addEventListener("toggle", () => this.#fill());
  }

  holds(request) {
    if (JSON.stringify(request) === JSON.stringify(this.#request)) return;
    this.#request = request;
    $(".output", this.details).replaceChildren();
    this.#fill();
  }

  async #fill() {
    const output = $(".output", this.details);
    if (!this.details.open || !this.#request || output.hasChildNodes()) return;
    const request = this.#request;
    const reply = await this.engine.ask({ ...request, columns: columnsOf(this.details) });
    if (!reply || request !== this.#request) return;
    showTrace(output, reply.html);
    output.append(...sentence(reply.problem ?? ""));
  }
}
