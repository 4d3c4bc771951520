// A lamp's presets and playlists: a button for each, and their editor folded away below.

import { arrange, element, write } from "./dom.js";

const button = (text, onclick, more) =>
  element("button", { type: "button", onclick, ...more }, text);

const labelled = (...parts) => element("label", {}, ...parts);

// It keeps each entry's node from one list to the next, so that focus and typing survive.
function entryList(box, make) {
  let made = new Map();
  return (entries) => {
    made = new Map(entries.map(({ number }) => [number, made.get(number) ?? make(number)]));
    for (const entry of entries) made.get(entry.number).show(entry);
    arrange(
      box,
      [...made.values()].map(({ node }) => node),
    );
  };
}

// A form that begins with a name, which is kept until the server has it.
function namedForm(label, longest, send, ...parts) {
  const name = element("input", { placeholder: label, ariaLabel: label, maxLength: longest });
  Object.assign(name, { required: true, pattern: ".*\\S.*" });
  const form = element("form", {}, name, ...parts);
  form.onsubmit = async (event) => {
    event.preventDefault();
    const typed = name.value;
    if ((await send(typed.trim())) && name.value === typed) name.value = "";
  };
  return form;
}

function playlistForm(longest, set) {
  const members = element("div", { className: "members", role: "group", ariaLabel: "Its presets" });
  const seconds = element("input", { type: "number", required: true, min: 1, max: 86400, value: 30 });
  const shuffle = element("input", { type: "checkbox" });
  const send = (playlist) => {
    const of = [...members.querySelectorAll(":checked")].map(({ value }) => Number(value));
    return set({ playlist, of, seconds: seconds.valueAsNumber, shuffle: shuffle.checked });
  };
  const node = namedForm(
    "New playlist's name",
    longest,
    send,
    element("button", {}, "Play"),
    members,
    labelled(seconds, "seconds each"),
    labelled(shuffle, "Shuffle"),
  );
  const showMembers = entryList(members, (number) => {
    const text = element("span", {});
    const box = element("input", { type: "checkbox", value: number, checked: true });
    return { node: labelled(box, text), show: ({ name }) => write(text, name) };
  });
  const show = (presets) => {
    node.hidden = presets.length < 2;
    showMembers(presets);
  };
  return { node, show };
}

function editorRow(number, longest, set) {
  const input = element("input", { maxLength: longest });
  let saved;
  let isEdited = false; // until the server has the new name, so that Enter can send it again
  const rename = async () => {
    const typed = input.value;
    if (isEdited && typed.trim() && !(await set({ rename: number, to: typed.trim() }))) return;
    if (input.value === typed) [isEdited, input.value] = [false, saved];
  };
  input.oninput = () => (isEdited = true);
  input.onblur = () => document.hasFocus() && rename();
  input.onkeydown = ({ key, isComposing }) => key === "Enter" && !isComposing && rename();
  const remove = button("Delete", () => confirm(`Delete “${saved}”?`) && set({ delete: number }));
  const show = ({ name }) => {
    if (name !== saved && !isEdited) input.value = name;
    saved = name;
    input.ariaLabel = `Name of ${name}`;
    remove.ariaLabel = `Delete ${name}`;
  };
  return { node: element("div", {}, input, remove), show };
}

// It reads every state, since each of its fields guards what is being typed.
export function presets({ label, longest }, set) {
  const chips = element("div", { className: "chips", role: "group", ariaLabel: label });
  const playing = element(
    "fieldset",
    { className: "chips", ariaLabel: "The running playlist" },
    button("Next", () => set("next")),
    button("Stop playlist", () => set("stop")),
  );
  const rows = element("div", { className: "rows" });
  const playlist = playlistForm(longest, set);
  const save = (name) => set({ save: name });
  const editor = element(
    "details",
    {},
    element("summary", {}, "Presets and playlists"),
    namedForm("New preset's name", longest, save, element("button", {}, "Save")),
    playlist.node,
    rows,
  );
  const showRows = entryList(rows, (number) => editorRow(number, longest, set));
  const showChips = entryList(chips, (number) => {
    const node = button("", () => set({ apply: number }));
    const show = ({ name, isPlaylist, isActive }) => {
      write(node, name);
      node.ariaPressed = isActive;
      node.classList.toggle("playlist", isPlaylist);
    };
    return { node, show };
  });
  const read = ({ value }) => {
    const active = [value.preset, value.playlist];
    showChips(value.entries.map((entry) => ({ ...entry, isActive: active.includes(entry.number) })));
    showRows(value.entries);
    playlist.show(value.entries.filter(({ isPlaylist }) => !isPlaylist));
    // The buttons stay when a playlist stops, so that the controls below do not move.
    playing.disabled = value.playlist === null;
    playing.hidden = playing.disabled && !value.entries.some(({ isPlaylist }) => isPlaylist);
  };
  return { node: element("div", { className: "presets" }, editor, chips, playing), read, show() {} };
}
