// The USB serial console: what the board prints, and the keys that are pressed in reply.
import { USBCDC } from 'rp2040js';

// oxlint-disable-next-line no-control-regex
const TERMINAL_CODES = /\x1b\].*?\x1b\\|\x1b\[\d*[A-Z]|\r/g;

// Each cue is { after, seconds, keys }. They are taken in order: `seconds` after a line that holds
// the text `after`, the keys are pressed. A cue without keys ends the run.
export function openConsole(mcu, cues, stop) {
  const { clock } = mcu, usb = new USBCDC(mcu.usbCtrl), lines = [], waiting = [...cues];
  const press = (keys) => Buffer.from(keys).forEach((key) => usb.sendSerialByte(key));
  let pending = '';
  usb.onSerialData = (bytes) => {
    const whole = (pending + Buffer.from(bytes).toString('latin1')).split('\n');
    pending = whole.pop();
    for (const raw of whole) {
      const line = Buffer.from(raw, 'latin1').toString().replace(TERMINAL_CODES, '');
      lines.push(line);
      if (waiting.length && line.includes(waiting[0].after)) {
        const { seconds, keys } = waiting.shift();
        clock.createAlarm(() => (keys ? press(keys) : stop())).schedule(seconds * 1e9);
      }
    }
  };
  return lines;
}
