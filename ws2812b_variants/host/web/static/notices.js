// Shows the server's notices and the page's own, one a line, until they end or are dismissed.

import { write } from "./dom.js";

export class Notices {
  #texts = new Map();
  #timers = new Map();
  #dismissed = new Set();

  constructor(box) {
    this.box = box;
    box.querySelector("button").onclick = () => {
      this.#dismissed = new Set(this.#lines());
      this.#show();
    };
  }

  // Replaces the notice of that `topic`, and an empty text ends it. The server's topic is "".
  set(topic, text, lifeMs) {
    clearTimeout(this.#timers.get(topic));
    if (lifeMs) this.#timers.set(topic, setTimeout(() => this.set(topic, ""), lifeMs));
    if (topic) this.#dismissed.delete(text); // the user has tried again
    this.#texts.set(topic, text);
    this.#show();
  }

  // The page's own notices come first, since they answer what the user has just done.
  #lines() {
    const own = [...this.#texts].filter(([topic]) => topic).map(([, text]) => text);
    return [...own, ...(this.#texts.get("") ?? "").split("\n")].filter(Boolean);
  }

  #show() {
    const lines = this.#lines();
    this.#dismissed = new Set(lines.filter((line) => this.#dismissed.has(line)));
    const text = lines.filter((line) => !this.#dismissed.has(line)).join("\n");
    write(this.box.querySelector("p"), text);
  }
}
