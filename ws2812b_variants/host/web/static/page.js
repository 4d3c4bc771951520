// Passes each message from the server to its part of the page.

import { Controls } from "./controls.js";
import { write } from "./dom.js";
import { Leds } from "./leds.js";
import { Link } from "./link.js";
import { Notices } from "./notices.js";
import { Prints } from "./prints.js";

const ERROR_MS = 8000;

const byId = (id) => document.getElementById(id);
let linkState = "down";
let stopped = ""; // why nothing plays, such as "Failed"

const leds = new Leds(byId("stage"), (seen) => link.send({ seen }));
const notices = new Notices(byId("notices"));
const prints = new Prints(byId("output"));
const controls = new Controls(
  byId("controls"),
  (name, value) => link.change(name, value),
  (topic, text) => notices.set(topic, text),
);

const takers = {
  places: (places) => leds.place(places),
  gain: (gain) => leds.expose(gain),
  controls: (list) => controls.show(list),
  prints: (pieces) => prints.add(pieces),
  error: (text) => notices.set("error", `Not changed: ${text}.`, ERROR_MS),

  status({ title, note, name, fps, current, budget, parts = [], ...more }) {
    document.title = title;
    write(byId("title"), title);
    notices.set("", note);
    stopped = more.stopped;
    showState();
    write(byId("name"), name ?? "–");
    write(byId("fps"), String(fps ?? "–"));
    write(byId("current"), name ? inMilliamps(current, budget, parts.length) : "–");
    write(byId("parts"), parts.map(([pins, ...load]) => `${pins}: ${inMilliamps(...load)}`).join(" · "));
    byId("load").hidden = !budget;
    byId("load").value = budget ? current / budget : 0;
  },
};

function inMilliamps(current, budget, hasOtherLimits) {
  if (budget) return `${Math.round(current)} of ${Math.round(budget)} mA`;
  return `${Math.round(current)} mA${hasOtherLimits ? "" : ", no limit"}`;
}

function showState() {
  const trouble = { down: "Reconnecting…", late: "Sending…" }[linkState];
  write(byId("link"), trouble || stopped || "Live");
  document.body.classList.toggle("connected", linkState !== "down");
  document.body.classList.toggle("live", !trouble && !stopped);
  // Really disabling the controls would take the focus, and a phone's keyboard, away.
  byId("controls").ariaDisabled = linkState === "down";
}

const link = new Link({
  onFrame: (rgb) => leds.show(rgb),
  onMessage: (name, value) => takers[name]?.(value),
  onState(state) {
    if (linkState === "down" && state !== "down") {
      prints.clear(); // the server sends all that it has
      controls.sendDrafts();
    }
    linkState = state;
    showState();
  },
});
