// Runs a program on MicroPython with ulab:  node ulab_vm.mjs PROGRAM FOLDER...
// The VM has a file system of its own, so the folders' Python files and fonts are copied into its /lib.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

const PACKAGE = "@micropython/micropython-webassembly-pyscript";
const { loadMicroPython } = await import(`${PACKAGE}/micropython.mjs`);
const url = fileURLToPath(new URL(`../node_modules/${PACKAGE}/micropython-ulab.wasm`, import.meta.url));
const vm = await loadMicroPython({ url, heapsize: 64 << 20 });

function copy(from, to) {
  vm.FS.mkdirTree(to);
  for (const name of readdirSync(from)) {
    if (statSync(`${from}/${name}`).isDirectory()) copy(`${from}/${name}`, `${to}/${name}`);
    else if (/\.(py|txt)$/.test(name)) vm.FS.writeFile(`${to}/${name}`, readFileSync(`${from}/${name}`));
  }
}

const [program, ...folders] = process.argv.slice(2);
for (const folder of folders) copy(folder, "/lib");
try {
  vm.runPython(readFileSync(program, "utf8"));
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
