/** Check: the reader's own derivation, with its faulty lines marked. */
class Check {
  static MOST_FAULTS = 50;

  panel = $("#check");
  #editor = new Editor(this.panel);

  constructor(page) {
    this.page = page;
    for (const sample of $$("[data-work]")) {
      sample.addEventListener("click", () => {
        page.change({ work: sample.dataset.work, course: "none", lang: "" }, true);
        this.#editor.select([0, 0]);
      });
    }
  }

  async update() {
    const fits = this.#editor.load(this.page.state.work ?? "");
    const work = this.#editor.area.value;
    $(".introduction").hidden = work.trim() !== "";
    // The checker sees for itself in which style the work is written.
    const reply = await this.page.ask(this.panel, { task: "check", work, style: "" });
    if (!reply) return;
    this.page.tellChoices(reply);
    const problem = fits ? reply.problem : Editor.TOO_LONG;
    setStatus(this.panel, problem ?? reply.summary, problem ? "wrong" : reply.verdict);
    const { right = [], remarks = [] } = reply;
    const faults = (reply.faults ?? []).slice(0, Check.MOST_FAULTS);
    this.#editor.number(new Map([...right.map((line) => [line, "correct"]), ...faults.map(({ line, verdict }) => [line, verdict])]));
    const marked = faults.filter((fault) => fault.verdict !== "incomplete");
    this.#editor.mark(marked.map((fault) => this.#editor.lineSpan(fault.line)), "wrong");
    $(".output", this.panel).replaceChildren(
      ...faults.map((fault) => faultNote(fault, this.#editor.linkTo(fault.line))),
      ...remarks.map((remark) => element("p", {}, ...sentence(remark))));
  }
}
