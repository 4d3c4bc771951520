// Runs CircuitPython on an emulated RP2040. It reads a job as JSON, and prints what happened as
// JSON; tests/pico/__init__.py has the form of both. It opens no socket.
import fs from 'node:fs';
import { GPIOPinState, Simulator } from 'rp2040js';
import { openConsole } from './console.js';
import { quickCpu } from './cpu.js';
import { frames } from './decode.js';
import { loadFlash, trapFlashCalls } from './flash.js';
import { clockPio, clockSpi } from './pins.js';

const SPI_IDLE_CLOCKS = 1.5; // after each byte: an assumption
const LONGEST_RUN_CYCLES = 100_000;

const job = JSON.parse(fs.readFileSync(0, 'utf8'));
const { rp2040: mcu, clock } = new Simulator(), { core } = mcu;
let running = true, fault = null;
const stop = () => (running = false);
const fail = (message) => { fault = message; stop(); };

mcu.logger = { debug() {}, info() {}, warn() {}, error: (_, message) => fail(message) };
mcu.loadBootrom(Uint32Array.from(job.bootrom));
loadFlash(mcu, job.firmware, job.drive);
trapFlashCalls(mcu, fail);
mcu.qspi[1].padValue |= 0x40; // CircuitPython 10 waits for the flash's chip select to read high
mcu.qspi[1].setInputValue(true);

// A pin that is not driven counts as low.
const edges = Object.fromEntries(job.pins.map((pin) => [pin, []]));
function onEdge(pin, ns, level) {
  if (edges[pin] && level !== (edges[pin].at(-1) ?? 0)) edges[pin].push(ns, level);
}
for (const pin of job.pins) {
  mcu.gpio[pin].addListener((state) => onEdge(pin, clock.nanos, +(state === GPIOPinState.High)));
}
clockPio(mcu);
clockSpi(mcu, SPI_IDLE_CLOCKS, onEdge);

// A program times its own work by holding the marker pin high.
const marks = [];
let markedAt = null;
mcu.gpio[job.marker].addListener((state) => {
  if (markedAt !== null) marks.push((clock.nanos - markedAt) / 1e6);
  markedAt = state === GPIOPinState.High ? clock.nanos : null;
});

const lines = openConsole(mcu, job.cues, stop);
const runQuickly = quickCpu(mcu, job.miss_cycles);
clock.createAlarm(stop).schedule(job.seconds * 1e9);
core.PC = 0x10000000; // the firmware's second-stage loader
while (running) {
  const cycleNs = 1e9 / mcu.clkSys, untilAlarm = clock.nanosToNextAlarm;
  if (core.waiting) {
    clock.tick(untilAlarm);
  } else {
    const budget = Math.min(LONGEST_RUN_CYCLES, Math.ceil(untilAlarm / cycleNs)) | 0;
    const cycles = (!core.interruptsUpdated && runQuickly(budget)) || core.executeInstruction();
    clock.tick(cycles * cycleNs);
  }
}

const pins = job.pins.map((pin) => frames(edges[pin]));
process.stdout.write(JSON.stringify({ fault, lines, marks, pins }));
