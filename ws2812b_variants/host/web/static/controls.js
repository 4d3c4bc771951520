// Builds the controls that the server lists, and keeps their values in step with it.

const SETTLE_MS = 500; // while the user moves a control, the server's echoes are out of date

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children); // strings stay text
  return made;
}

function labelled({ kind, label }, ...children) {
  const text = element("span", { className: "label" }, label);
  return element("label", { className: kind }, text, ...children);
}

function field(control, properties, set) {
  const input = element("input", { ...properties, oninput: () => set(input.value) });
  return {
    node: labelled(control, input),
    show: ({ value }) => input.value !== value && (input.value = value),
  };
}

// Each makes a control's `node`, and a function that shows its newest state.
const makers = {
  text: (control, set) => field(control, { type: "text", maxLength: control.longest }, set),
  color: (control, set) => field(control, { type: "color" }, set),

  button({ label }, set) {
    const node = element("button", { className: "button", type: "button" }, label);
    let isHeld = false;
    const hold = (down) => {
      if (down === isHeld) return;
      isHeld = down;
      node.setAttribute("aria-pressed", down);
      set(down);
    };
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
    node.onpointerup = node.onpointercancel = node.onblur = () => hold(false);
    node.oncontextmenu = (event) => event.preventDefault(); // a long press must not open the menu
    node.onclick = ({ detail }) => detail || [true, false].forEach(hold); // a screen reader's click
    return { node, show: ({ value }) => node.setAttribute("aria-pressed", value) };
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
    input.oninput = () => set(input.valueAsNumber);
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
      show: ({ value }) => (input.value = value),
      read: (now) => (input.ariaValueText = reading.textContent = now.reading),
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
      show: ({ value }) => inputs.forEach((input) => (input.checked = input.value === value)),
    };
  },
};

export class Controls {
  #made = new Map();

  constructor(box, set) {
    this.box = box;
    this.set = set;
  }

  show(controls) {
    const before = this.#made;
    this.#made = new Map();
    for (const control of controls) {
      // Another command may be serving the page since it was last connected.
      const key = JSON.stringify([control.name, control.kind, control.options]);
      const each = before.get(key) ?? this.#make(control);
      before.delete(key);
      this.#made.set(key, each);
      each.newest = control;
      each.read?.(control);
      if (!each.settling) each.show(control);
    }
    for (const { node } of before.values()) node.remove();
    // Moving a node would take the keyboard's focus from it.
    [...this.#made.values()].forEach(({ node }, at) => {
      if (this.box.children[at] !== node) this.box.insertBefore(node, this.box.children[at] ?? null);
    });
  }

  #make(control) {
    const each = makers[control.kind](control, (value) => {
      clearTimeout(each.settling);
      each.settling = setTimeout(() => {
        each.settling = null;
        each.show(each.newest);
      }, SETTLE_MS);
      this.set(control.name, value);
    });
    return each;
  }
}
