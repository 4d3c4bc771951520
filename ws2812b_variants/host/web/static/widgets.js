// A maker for each kind of control. It takes the control, `set(value)` and the other controls.
//
// It returns the `node`, and `show(control)`, which is not called while the user has a change on
// its way, or while `isEdited()`. `read(control)` is called with every state, and `leave()` as the
// control goes from the page.

import { element } from "./dom.js";
import { presets } from "./presets.js";

const DRAG_PIXELS = 8;
const SCROLLING_MS = 100;

let scrolledAt = -Infinity;
document.querySelector("aside").addEventListener("scroll", (event) => (scrolledAt = event.timeStamp));

function labelled({ kind, label }, ...children) {
  const text = element("span", { className: "label" }, label);
  return element("label", { className: kind }, text, ...children);
}

function showValue(input) {
  return ({ value }) => input.value !== value && (input.value = value);
}

export const makers = {
  presets,

  text(control, set) {
    const input = element("input", { type: "text", maxLength: control.longest });
    input.oninput = () => set(input.value);
    return {
      node: labelled(control, input),
      show: showValue(input),
      isEdited: () => document.hasFocus() && document.activeElement === input,
      keepsDraft: true,
    };
  },

  // The LEDs follow the picker. A picker that is cancelled goes back to its first colour, and the
  // setting that the colour `replaces` must then come back too.
  color(control, set, others) {
    const input = element("input", { type: "color" });
    let before = {};
    let isPicking = false;
    input.onclick = () => (before = { color: input.value, other: others.get(control.replaces) });
    input.oninput = () => {
      isPicking = input.value !== before.color;
      set(input.value);
      if (!isPicking && before.other !== undefined) others.set(control.replaces, before.other);
    };
    input.onchange = input.onblur = () => (isPicking = false);
    return { node: labelled(control, input), show: showValue(input), isEdited: () => isPicking };
  },

  button({ label, caption }, set) {
    const properties = { className: "button", type: "button", ariaLabel: label };
    const node = element("button", properties, caption ?? label);
    let isHeld = false;
    const hold = (down) => {
      if (down === isHeld) return;
      isHeld = down;
      node.ariaPressed = down;
      set(down, { isQuiet: !down }); // the server releases the buttons of a page that it loses
    };
    const release = () => hold(false);
    const onKey = (down) => (event) => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      hold(down);
    };
    node.onkeydown = onKey(true);
    node.onkeyup = onKey(false);
    node.onpointerdown = ({ pointerId, button }) => {
      node.setPointerCapture(pointerId);
      hold(button === 0);
    };
    node.onpointerup = node.onpointercancel = node.onblur = release;
    node.oncontextmenu = (event) => event.preventDefault(); // a long press must not open the menu
    node.onclick = ({ detail }) => detail || [true, false].forEach(hold); // a screen reader's click
    return { node, show: ({ value }) => (node.ariaPressed = value), leave: release };
  },

  switch(control, set) {
    const input = element("input", { type: "checkbox", onchange: () => set(input.checked) });
    input.setAttribute("role", "switch");
    return { node: labelled(control, input), show: ({ value }) => (input.checked = value) };
  },

  slider(control, set) {
    const [min, max, step] = control.range;
    const input = element("input", { type: "range", min, max, step });
    const reading = element("span", { ariaHidden: true });
    let kept; // the value that stands
    let touched = null; // the value under a finger that may yet scroll
    let isHeld = false;
    const take = (value) => set((input.value = kept = value));
    const mayBeScrolling = watchTouches(input, () => touched !== null && take(touched));
    input.onpointerdown = () => ([isHeld, touched] = [true, null]);
    input.onpointerup = input.onpointercancel = input.onblur = () => (isHeld = false);
    input.oninput = () => {
      if (mayBeScrolling()) [touched, input.value] = [input.valueAsNumber, kept];
      else take(input.valueAsNumber);
    };
    input.onkeydown = ({ key }) => {
      // An arrow moves a hundredth of the way at least, however fine the steps are.
      const more = Math.floor((max - min) / step / 100) - 1;
      const way = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 }[key];
      if (!way || more < 1) return;
      input.valueAsNumber += way * more * step;
      input.oninput();
    };
    return {
      node: labelled(control, reading, input),
      show: ({ value }) => (input.value = kept = value),
      read: (now) => (input.ariaValueText = reading.textContent = now.reading),
      isEdited: () => isHeld,
    };
  },

  choice({ name, label, options }, set) {
    const inputs = options.map(({ value }) =>
      element("input", { type: "radio", name, value, onchange: () => set(value) }),
    );
    const chips = options.map(({ label: text, colors }, at) => {
      const chip = element("span", {}, text);
      if (colors) chip.style.setProperty("--swatch", `linear-gradient(90deg, ${colors})`);
      return element("label", {}, inputs[at], chip);
    });
    const parts = [element("legend", {}, label), element("div", {}, ...chips)];
    return {
      node: element("fieldset", { className: "choice" }, ...parts),
      show: ({ value }) => options.forEach((each, at) => (inputs[at].checked = each.value === value)),
    };
  },
};

// A browser moves a slider as soon as it is touched, even if the touch then scrolls the page.
// Returns a function that tells whether a touch is under way that has not set off sideways.
function watchTouches(input, onTap) {
  let start = null;
  let way = "";
  const on = (type, listener) => input.addEventListener(type, listener, { passive: true });
  on("touchstart", ({ targetTouches: [touch], timeStamp }) => {
    start = touch;
    way = timeStamp - scrolledAt < SCROLLING_MS ? "scroll" : ""; // a touch may stop a fling
  });
  on("touchmove", ({ targetTouches: [touch] }) => {
    const [x, y] = ["screenX", "screenY"].map((axis) => Math.abs(touch[axis] - start[axis]));
    if (Math.max(x, y) > DRAG_PIXELS) way ||= x > y ? "sideways" : "scroll";
  });
  on("touchcancel", () => (start = null));
  on("touchend", () => {
    start = null;
    if (!way) onTap();
  });
  return () => start && way !== "sideways";
}
