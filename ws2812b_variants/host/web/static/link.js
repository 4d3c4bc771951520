// Keeps the websocket open, and finds out whether each change arrived.

const RETRY_MS = 1000;
const SILENCE_MS = 4000; // ping the server after this long, and reconnect after twice as long
const LATE_MS = 1000;

export class Link {
  #socket;
  #heardAt;
  #askedAt = 0;
  #lastId = 0;
  #unanswered = []; // changes, oldest first
  #state;

  // `onState` is told "up", "late" while a change waits for its answer, or "down".
  constructor({ onState, onFrame, onMessage }) {
    Object.assign(this, { onState, onFrame, onMessage });
    this.#connect();
    setInterval(() => this.#check(), LATE_MS / 2);
  }

  send(message) {
    const isOpen = this.#socket.readyState === WebSocket.OPEN;
    if (isOpen) this.#socket.send(JSON.stringify(message));
    return isOpen;
  }

  // Resolves to true once the page has the state that followed the change, or else to false.
  change(name, value) {
    return new Promise((resolve) => {
      const id = ++this.#lastId;
      if (!this.send({ set: name, to: value, id })) resolve(false);
      else this.#unanswered.push({ id, resolve, sentAt: performance.now() });
    });
  }

  #connect() {
    const socket = new WebSocket(new URL("live", location.href).href.replace("http", "ws"));
    this.#socket = socket;
    this.#heardAt = performance.now();
    socket.binaryType = "arraybuffer";
    socket.onopen = () => this.#become("up");
    socket.onclose = () => this.#reconnect();
    socket.onmessage = ({ data }) => {
      this.#heardAt = performance.now();
      if (typeof data !== "string") return this.onFrame(new Uint8Array(data));
      const { done, ...others } = JSON.parse(data);
      for (const [name, value] of Object.entries(others)) this.onMessage(name, value);
      while (this.#unanswered[0]?.id <= done) this.#unanswered.shift().resolve(true);
    };
  }

  #reconnect() {
    const socket = this.#socket;
    socket.onopen = socket.onclose = socket.onmessage = null;
    socket.close();
    this.#heardAt = Infinity;
    for (const { resolve } of this.#unanswered.splice(0)) resolve(false);
    this.#become("down");
    setTimeout(() => this.#connect(), RETRY_MS);
  }

  // When a Pi loses its power, nothing tells the browser that the socket has ended.
  #check() {
    const now = performance.now();
    const waited = now - (this.#unanswered[0]?.sentAt ?? now);
    if (waited > 2 * SILENCE_MS) return this.#reconnect();
    if (this.#socket.readyState === WebSocket.OPEN) this.#become(waited > LATE_MS ? "late" : "up");
    if (now - this.#heardAt < SILENCE_MS) return;
    if (this.#askedAt < this.#heardAt) {
      this.#askedAt = now;
      this.send({ alive: true });
    } else if (now - this.#askedAt > SILENCE_MS) this.#reconnect();
  }

  #become(state) {
    if (state !== this.#state) this.onState((this.#state = state));
  }
}
