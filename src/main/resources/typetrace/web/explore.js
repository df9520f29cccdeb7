/** Explore: a program, and its derivation as it is typed. */
class Explore {
  static MOST_TYPES = 500;
  static PAUSE_MS = 250;

  panel = $("#explore");
  #editor = new Editor(this.panel);
  #output = $(".output", this.panel);
  #errors = [];
  #shownDefinition = "";
  /** The timer for the rest of a derivation, while only its start is shown. */
  #rest = null;

  constructor(page) {
    this.page = page;
    this.#offerExamples();
    $("#step").addEventListener("click", async () => {
      if (this.#rest) await this.update(true);
      $("[data-go=start]", this.#output).click();
      $("[data-go=next]", this.#output).focus({ preventScroll: true });
    });
    $("#copy").addEventListener("click", () => this.#export("copy"));
    $("#download").addEventListener("click", () => this.#export("download"));
    this.panel.addEventListener("typetrace-step", ({ target, detail: [start, end] }) => {
      if (start < end) this.#editor.mark([[start, end]]);
      else this.#editor.mark(this.#errors, "wrong");
      this.#editor.revealMark();
      if (!target.matches(".stepping")) queueMicrotask(() => $("#step").focus({ preventScroll: true }));
    });
  }

  #languageOf(course) {
    return this.page.menus.courses.find((known) => known.value === course)?.lang;
  }

  /** A page that was made for one course offers the examples in its language, and keeps to its rules. */
  #offerExamples() {
    const { examples, course } = this.page.menus;
    const only = this.#languageOf(course);
    const menu = $("#examples");
    menu.append(new Option("From the lectures…", ""));
    examples.forEach((example, index) => {
      if (only && only !== this.#languageOf(example.course)) return;
      if (menu.lastChild.label !== example.lecture) menu.append(element("optgroup", { label: example.lecture }));
      menu.lastChild.append(new Option(example.title, index));
    });
    menu.addEventListener("change", () => {
      const example = examples[menu.value];
      const settings = { course: only ? "" : example?.course, lang: "", style: "", def: "" };
      if (example) this.page.change({ ...settings, source: example.source }, true);
    });
  }

  #fits(example) {
    const { lang, course } = this.page.settings();
    return [undefined, this.#languageOf(example.course)].includes(lang || this.#languageOf(course));
  }

  /** An example gives way when another language is chosen. The reader's own program never does. */
  dropStrayExample() {
    const example = this.page.menus.examples.find(({ source }) => source === this.page.state.source);
    if (example && !this.#fits(example)) this.page.remember({ source: undefined });
  }

  /** While the reader types, only the first screen of a derivation is made. The rest comes at the next pause. */
  async update(whole = this.#output.getBoundingClientRect().top < 0) {
    clearTimeout(this.#rest);
    const { examples } = this.page.menus;
    const wanted = this.page.state.source ?? examples.find((example) => this.#fits(example)).source;
    const fits = this.#editor.load(wanted);
    const menu = $("#examples");
    menu.value = examples.findIndex(({ source }) => source === this.page.state.source);
    menu.selectedIndex = Math.max(0, menu.selectedIndex);
    $("#exported").textContent = "";
    const request = { source: this.#editor.area.value, def: this.page.state.def ?? "", columns: columnsOf(this.#output) };
    const asked = this.page.ask(this.panel, { task: "trace", brief: !whole, ...request });
    if (Object.keys(this.page.state).length === 0 && !this.#output.hasChildNodes()) {
      this.panel.removeAttribute("aria-busy");
      this.#show(this.page.menus.opening);
    }
    const reply = await asked;
    if (!reply) return;
    this.#show(fits ? reply : { problem: Editor.TOO_LONG });
    this.#output.style.minHeight = reply.partial ? "100vh" : "";
    this.#rest = reply.partial ? setTimeout(() => this.update(true), Explore.PAUSE_MS) : null;
  }

  #show(reply) {
    if (reply.lang) this.page.tellChoices(reply);
    this.#errors = reply.marks ?? [];
    this.#editor.mark(this.#errors, "wrong");
    const place = reply.line ? [this.#editor.linkTo(reply.line, this.#errors[0])] : [];
    setStatus(this.panel, reply.problem, "wrong", ...place);
    const types = (reply.types ?? []).slice(0, Explore.MOST_TYPES);
    $(".types").replaceChildren(...types.map((line) => element("code", {}, line.length > 2000 ? `${line.slice(0, 2000)}…` : line)));

    // Half of all keystrokes leave a program unreadable. The last derivation then fades, and the page does not jump.
    const stale = Boolean(reply.problem) && !reply.lang;
    this.#output.inert = stale;
    if (!stale) {
      showTrace(this.#output, reply.html);
      this.#offerDefinitions(reply);
    }
    if (reply.remark) this.#output.append(element("p", {}, reply.remark));
    $("#step").disabled = stale || !$("[data-go=start]", this.#output);
    $("#copy").disabled = $("#download").disabled = !reply.lang;
  }

  #offerDefinitions({ names = [], def = "", oneAtATime }) {
    const menu = $("[name=def]");
    menu.replaceChildren(...(oneAtATime ? [] : [new Option("every definition", "")]), ...names.map((name) => new Option(name)));
    menu.value = this.#shownDefinition = def;
    menu.parentNode.hidden = names.length < 2;
  }

  /** What is copied goes into a document of the reader's, and what is downloaded is a document of its own. */
  async #export(action) {
    const { value: format, text: title, dataset } = $("#format").selectedOptions[0];
    const request = { format, standalone: action === "download", source: this.#editor.area.value, def: this.#shownDefinition };
    const reply = await this.page.ask($(".tools", this.panel), { task: "export", ...request });
    if (!reply) return;
    const say = (text) => $("#exported").replaceChildren(...sentence(text));
    if (reply.problem) return say(reply.problem);
    if (action === "download") {
      const href = URL.createObjectURL(new Blob([reply.text], { type: "application/octet-stream" }));
      element("a", { href, download: `trace.${dataset.extension}` }).click();
      return setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }
    try {
      await navigator.clipboard.writeText(reply.text);
      say(`Copied as ${title}.`);
    } catch {
      say("The browser does not let this page use the clipboard. Download the trace instead.");
    }
  }
}
