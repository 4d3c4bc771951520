// Keeps the controls that the server lists in step with it, but never against the user's hand.

import { arrange, element } from "./dom.js";
import { makers } from "./widgets.js";

export class Controls {
  #made = new Map(); // by name
  #groups = new Map();
  #focusName = null; // of a control that went while it had the focus

  // `send(name, value)` resolves to whether it arrived. `say(topic, text)` shows a notice.
  constructor(box, send, say) {
    Object.assign(this, { box, send, say });
    // An edit has ended, so a state that was held back can be shown.
    for (const type of ["focusout", "change", "pointerup", "pointercancel"]) {
      box.addEventListener(type, () => setTimeout(() => this.#made.forEach(refresh)));
    }
  }

  show(controls) {
    const before = this.#made;
    this.#made = new Map();
    for (const control of controls) {
      const { name, kind, label, caption, range, options } = control;
      const shape = JSON.stringify([kind, label, caption, range, options]);
      const each = before.get(name)?.shape === shape ? before.get(name) : this.#make(control, shape);
      this.#made.set(name, each);
      each.newest = control;
      each.read?.(control);
      refresh(each);
    }
    for (const [name, each] of before) {
      if (this.#made.get(name) === each) continue;
      if (each.node.contains(document.activeElement)) this.#focusName = name;
      each.leave?.();
    }
    this.#arrange();
    this.#restoreFocus();
  }

  // Sends what was typed while the link was down.
  sendDrafts() {
    for (const each of this.#made.values()) if (each.draft !== null) this.#set(each, each.draft);
  }

  #make(control, shape) {
    const each = { shape, unanswered: 0, draft: null };
    const others = {
      get: (name) => this.#made.get(name)?.newest.value,
      set: (name, value) => this.#made.has(name) && this.#set(this.#made.get(name), value),
    };
    const make = makers[control.kind];
    return Object.assign(each, make(control, (...change) => this.#set(each, ...change), others));
  }

  async #set(each, value, { isQuiet } = {}) {
    const { name, label } = each.newest;
    each.unanswered += 1;
    const hasArrived = await this.send(name, value);
    each.unanswered -= 1;
    each.draft = each.keepsDraft && !hasArrived ? value : null;
    const trouble = each.keepsDraft
      ? `${label} is not sent yet. It goes when the link is back.`
      : `${label} may not have changed: the link was down. Try again.`;
    if (!isQuiet) this.say(`control ${name}`, hasArrived ? "" : trouble);
    refresh(each);
    return hasArrived;
  }

  // Neighbours of one `group` share a box: a grid if they have `columns`, or else one that folds.
  #arrange() {
    const before = this.#groups;
    const members = new Map([[this.box, []]]);
    this.#groups = new Map();
    for (const { node, newest } of this.#made.values()) {
      const key = JSON.stringify([newest.group, newest.columns]);
      if (newest.group && !this.#groups.has(key)) {
        const group = before.get(key) ?? makeGroup(newest);
        this.#groups.set(key, group);
        members.get(this.box).push(group);
        members.set(group.lastChild, []);
      }
      members.get(this.#groups.get(key)?.lastChild ?? this.box).push(node);
    }
    for (const [parent, nodes] of members) arrange(parent, nodes);
  }

  #restoreFocus() {
    const node = this.#made.get(this.#focusName)?.node;
    if (!node) return;
    this.#focusName = null;
    const target = node.querySelector(":checked") ?? node.querySelector("input") ?? node;
    if (document.activeElement === document.body) target.focus({ preventScroll: true });
  }
}

function refresh(each) {
  if (!each.unanswered && each.draft === null && !each.isEdited?.()) each.show(each.newest);
}

function makeGroup({ group, columns }) {
  const inside = element("div", { className: columns ? "keys" : "controls" });
  if (!columns) return element("details", {}, element("summary", {}, group), inside);
  inside.style.setProperty("--columns", columns);
  return element("fieldset", {}, element("legend", {}, group), inside);
}
