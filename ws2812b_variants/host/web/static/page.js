// Keeps the socket open, and passes each message to its part of the page.

import { Controls } from "./controls.js";
import { Leds } from "./leds.js";

const RETRY_MS = 1000;
const SILENCE_MS = 4000; // ping the server after this long, and reconnect after twice as long
const ERROR_MS = 5000;

const byId = (id) => document.getElementById(id);
let socket;
let heardAt;
let errorUntil = 0;
let note = "";

function send(message) {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
}

function write(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text; // or a screen reader repeats it
}

const leds = new Leds(byId("stage"), (seen) => send({ seen }));
const controls = new Controls(byId("controls"), (set, to) => send({ set, to }));

const takers = {
  places: (places) => leds.place(places),
  controls: (list) => controls.show(list),
  alive() {},

  status(status) {
    const { title, name, fps, current, budget } = status;
    document.title = title;
    write("title", title);
    note = status.note;
    if (performance.now() > errorUntil) write("note", note);
    if (name === undefined) return;
    write("name", name);
    write("fps", String(fps));
    const drawn = Math.round(current);
    write("current", budget ? `${drawn} of ${Math.round(budget)} mA` : `${drawn} mA, no limit`);
    byId("load").hidden = !budget;
    byId("load").value = budget ? current / budget : 0;
  },

  prints(text) {
    const box = byId("prints");
    const isAtEnd = box.scrollTop + box.clientHeight >= box.scrollHeight - 8;
    byId("output").hidden = !text;
    write("prints", text);
    if (isAtEnd) box.scrollTop = box.scrollHeight;
  },

  error(text) {
    errorUntil = performance.now() + ERROR_MS;
    write("note", `Not changed: ${text}.`);
    setTimeout(() => performance.now() >= errorUntil && write("note", note), ERROR_MS);
  },
};

function showLink(isUp) {
  document.body.classList.toggle("connected", isUp);
  byId("controls").disabled = !isUp;
  write("link", isUp ? "Live" : "Reconnecting…");
}

function connect() {
  socket = new WebSocket(new URL("live", location.href).href.replace("http", "ws"));
  socket.binaryType = "arraybuffer";
  heardAt = performance.now();
  socket.onopen = () => showLink(true);
  socket.onclose = reconnect;
  socket.onmessage = ({ data }) => {
    heardAt = performance.now();
    if (typeof data !== "string") leds.show(new Uint8Array(data));
    else for (const [name, value] of Object.entries(JSON.parse(data))) takers[name]?.(value);
  };
}

function reconnect() {
  socket.onopen = socket.onclose = socket.onmessage = null;
  socket.close();
  heardAt = Infinity;
  showLink(false);
  setTimeout(connect, RETRY_MS);
}

// When a Pi loses its power, nothing tells the browser that the socket has ended.
let askedAt = 0;
setInterval(() => {
  const now = performance.now();
  if (now - heardAt < SILENCE_MS) return;
  if (askedAt < heardAt) {
    askedAt = now;
    send({ alive: true });
  } else if (now - askedAt > SILENCE_MS) reconnect();
}, RETRY_MS);

connect();
