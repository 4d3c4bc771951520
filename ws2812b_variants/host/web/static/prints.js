// The program's prints. They stand still while the user reads back or selects some.

import { element } from "./dom.js";

const MOST_CHARACTERS = 100_000;
const LEFT_OUT = ["command", "\n(Some prints are left out here.)\n"];

export class Prints {
  #waiting = []; // of [kind, text]
  #isFollowing = true;
  #isPressed = false;

  constructor(section) {
    this.section = section;
    this.box = section.querySelector("pre");
    this.resume = section.querySelector("button");
    this.resume.onclick = () => {
      getSelection().removeAllRanges();
      this.#isFollowing = true;
      this.#flush();
    };
    this.box.onscroll = () => {
      const { scrollTop, clientHeight, scrollHeight } = this.box;
      this.#isFollowing = scrollTop + clientHeight >= scrollHeight - 8;
      this.#flush();
    };
    this.box.onpointerdown = () => (this.#isPressed = true);
    for (const type of ["pointerup", "pointercancel"]) {
      document.addEventListener(type, () => {
        this.#isPressed = false;
        this.#flush();
      });
    }
    document.addEventListener("selectionchange", () => this.#flush());
    new ResizeObserver(() => this.#isFollowing && this.#scrollToEnd()).observe(this.box);
  }

  clear() {
    this.#waiting = [];
    this.#isFollowing = true;
    this.box.replaceChildren();
    this.section.hidden = true;
  }

  add(pieces) {
    this.section.hidden = false;
    this.#waiting.push(...pieces.map((piece) => (piece[0] === "gap" ? LEFT_OUT : piece)));
    const excess = countExcess(this.#waiting.map(([, text]) => text));
    if (excess) this.#waiting.splice(0, excess, LEFT_OUT);
    this.#flush();
  }

  #flush() {
    const selection = getSelection();
    const isSelected = !selection.isCollapsed && selection.containsNode(this.box, true);
    if (this.#waiting.length && this.#isFollowing && !isSelected && !this.#isPressed) {
      for (const [kind, text] of this.#waiting.splice(0)) {
        if (kind === "run") for (const span of this.box.children) span.classList.add("earlier");
        this.box.append(element("span", { className: kind }, text));
      }
      const spans = [...this.box.children];
      const excess = countExcess(spans.map((span) => span.textContent));
      for (const span of spans.slice(0, excess)) span.remove();
      this.#scrollToEnd();
    }
    this.resume.hidden = !this.#waiting.length;
  }

  #scrollToEnd() {
    this.box.scrollTop = this.box.scrollHeight;
  }
}

// How many of the oldest texts must go for the others to fit. Short ones count as a line each.
function countExcess(texts) {
  let room = MOST_CHARACTERS;
  return texts.findLastIndex((text) => (room -= Math.max(50, text.length)) < 0) + 1;
}
