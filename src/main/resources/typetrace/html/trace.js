// Makes traces interactive: stepping through their moments, and folding their trees.
"use strict";
globalThis.typetrace = (() => {
  const DOCK = `
    <div class="panes">
      <div class="source"><b>Source</b><pre><code></code></pre></div>
      <div class="constraints"><b>Constraints</b><ul></ul></div>
      <div class="bindings"><b>Substitution</b><ul></ul></div>
    </div>
    <div class="controls">
      <button type="button" data-go="start" title="Right arrow key">Step through →</button>
      <button type="button" data-go="back" title="Left arrow key">Back</button>
      <button type="button" data-go="next" title="Right arrow key">Next</button>
      <input type="range" min="1" aria-label="Step">
      <output></output>
      <button type="button" data-go="stop" title="Escape key">Done</button>
    </div>`;
  const KEYS = { ArrowRight: "next", ArrowLeft: "back", Home: "start", End: "end", Escape: "stop" };
  const steppers = new WeakMap();

  /** Fills an element with text, of which the part from start to end is marked. */
  function highlight(element, text, start = 0, end = 0) {
    const from = Math.max(0, start);
    const mark = document.createElement("mark");
    mark.textContent = text.slice(from, Math.max(0, end));
    element.replaceChildren(...(mark.textContent ? [text.slice(0, from), mark, text.slice(end)] : [text]));
    return mark;
  }

  function fold(node, folded) {
    node.classList.toggle("folded", folded);
    node.querySelector(":scope > .label > .rule").setAttribute("aria-expanded", String(!folded));
  }

  class Stepper {
    /** The index of the current moment, or -1 while the whole trace is shown. */
    at = -1;

    constructor(trace, pieces) {
      this.trace = trace;
      this.pieces = pieces;
      this.orders = [...new Set(pieces.map((piece) => Number(piece.dataset.cue)))].sort((a, b) => a - b);
      this.dock = Object.assign(document.createElement("div"), { className: "dock", innerHTML: DOCK });
      this.slider = Object.assign(this.dock.querySelector("input"), { max: this.orders.length });
      this.slider.addEventListener("input", () => this.show(this.slider.value - 1));
      trace.append(this.dock);
    }

    go(where) {
      const last = this.orders.length - 1;
      const moves = { start: 0, back: Math.max(0, this.at - 1), next: Math.min(last, this.at + 1), end: last, stop: -1 };
      const hadFocus = this.dock.contains(document.activeElement);
      this.show(moves[where]);
      if (hadFocus && (where === "start" || where === "stop")) {
        this.dock.querySelector(`[data-go="${where === "stop" ? "start" : "next"}"]`).focus({ preventScroll: true });
      }
    }

    show(at) {
      this.at = at;
      const order = at < 0 ? Infinity : this.orders[at];
      for (const piece of this.pieces) {
        piece.classList.toggle("later", Number(piece.dataset.cue) > order);
        piece.classList.toggle("now", Number(piece.dataset.cue) === order);
      }
      const now = this.pieces.filter((piece) => piece.classList.contains("now"));
      const span = now.find((piece) => piece.dataset.span)?.dataset.span.split(" ").map(Number) ?? [0, 0];
      this.trace.classList.toggle("stepping", at >= 0);
      this.showSource(...span);
      if (at >= 0) {
        this.slider.value = at + 1;
        this.dock.querySelector("output").value = `${at + 1} of ${this.orders.length}`;
        this.showState(now[0].closest("section").querySelector("template.state").content, order);
        this.reveal(now[0]);
      }
      this.trace.dispatchEvent(new CustomEvent("typetrace-step", { bubbles: true, detail: span }));
    }

    showSource(start, end) {
      for (const listing of this.trace.querySelectorAll("pre[data-offset]")) {
        const offset = Number(listing.dataset.offset);
        highlight(listing.firstChild, listing.textContent, start - offset, end - offset);
      }
      const pane = this.dock.querySelector(".source pre");
      const mark = highlight(pane.firstChild, this.trace.dataset.source, start, end);
      pane.parentNode.hidden = !this.trace.dataset.source;
      if (mark.isConnected) pane.scrollTop = mark.offsetTop - pane.clientHeight / 4;
    }

    showState(state, order) {
      for (const name of ["constraints", "bindings"]) {
        const all = [...state.querySelector(`.${name}`).children];
        const shown = new Map();
        for (const item of all.filter((item) => Number(item.dataset.from) <= order)) {
          const copy = item.cloneNode(true);
          copy.classList.toggle("added", Number(item.dataset.from) === order);
          // A variable that is bound again keeps its place and shows its new type.
          shown.set(name === "bindings" ? item.textContent.split(" ")[0] : item, copy);
        }
        const list = this.dock.querySelector(`.${name} ul`);
        list.replaceChildren();
        shown.forEach((item) => list.append(item));
        list.parentNode.hidden = all.length === 0;
        const newest = [...list.querySelectorAll(".added")].pop() ?? list.lastChild;
        list.scrollTop = newest ? newest.offsetTop + newest.offsetHeight - list.clientHeight : 0;
      }
    }

    reveal(piece) {
      for (let node; (node = piece.parentNode.closest(".folded")); ) fold(node, false);
      const fits = piece.matches(".step") && piece.offsetHeight < innerHeight / 2;
      const head = fits ? piece : (piece.querySelector(":scope > .conclusion, :scope > .title") ?? piece);
      head.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  }

  function operable(element, role, title) {
    element.setAttribute("role", role);
    Object.assign(element, { tabIndex: 0, title });
  }

  /** A name such as Γ₁ shows its meaning under the pointer. */
  function explainNames(tree) {
    const meanings = new Map();
    for (const row of tree.querySelectorAll(".where tr")) meanings.set(row.cells[0].textContent, row.cells[2]?.textContent);
    for (const name of tree.querySelectorAll(".meta")) name.title = meanings.get(name.textContent) ?? "";
  }

  function enhance(trace) {
    for (const rule of trace.querySelectorAll(".tree .rule")) {
      if (rule.parentNode.parentNode.firstChild.querySelector(".node, [data-see]")) {
        operable(rule, "button", "Fold or unfold the premises");
        rule.setAttribute("aria-expanded", "true");
      }
    }
    trace.querySelectorAll("[data-see]").forEach((name) => operable(name, "link", "Go to this subtree"));
    trace.querySelectorAll(".tree").forEach(explainNames);
    const pieces = [...trace.querySelectorAll("[data-cue]")];
    if (pieces.length > 1) steppers.set(trace, new Stepper(trace, pieces));
  }

  function activate(target) {
    const trace = target.closest(".trace");
    const stepper = steppers.get(trace);
    const [button, rule, name, piece] = ["[data-go]", ".rule[role]", "[data-see]", "[data-cue]"].map((kind) => target.closest(kind));
    if (button) {
      stepper.go(button.dataset.go);
    } else if (rule) {
      fold(rule.closest(".node"), rule.getAttribute("aria-expanded") === "true");
    } else if (name) {
      trace.querySelector(`[data-name="${name.dataset.see}"]`).scrollIntoView({ block: "center" });
    } else if (piece && stepper?.at >= 0) {
      stepper.show(stepper.orders.indexOf(Number(piece.dataset.cue)));
    }
  }

  /** The keys go to a trace in view: the one with the focus, else one that is being stepped through, else the first. */
  function stepperForKeys() {
    const visible = [...document.querySelectorAll(".trace")].filter((trace) => {
      const box = trace.getBoundingClientRect();
      return steppers.has(trace) && box.bottom > 0 && box.top < innerHeight;
    });
    const focused = visible.find((trace) => trace.contains(document.activeElement));
    return steppers.get(focused ?? visible.find((trace) => trace.classList.contains("stepping")) ?? visible[0]);
  }

  function onKey(event) {
    const typing = event.target.closest("textarea, select, input:not([type=range]), [role=tab]");
    if (typing || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const stepper = KEYS[event.key] && stepperForKeys();
    if ((event.key === "Enter" || event.key === " ") && event.target.matches(".trace :is(.rule, [data-see])")) {
      activate(event.target);
    } else if (stepper && (stepper.at >= 0 || event.key === "ArrowRight")) {
      stepper.go(KEYS[event.key]);
    } else {
      return;
    }
    event.preventDefault();
  }

  document.addEventListener("keydown", onKey);
  document.addEventListener("click", (event) => event.target.closest(".trace") && activate(event.target));
  document.querySelectorAll(".trace").forEach(enhance);
  return { enhance, highlight };
})();
