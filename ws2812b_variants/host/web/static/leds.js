// Draws the LEDs at their places. Neighbours are about 1 apart, and a third number is depth.

const LARGEST_PITCH = 56;
const MOST_ROUND = 5000; // more are drawn as squares, which is quicker
const UNLIT = 34;
const KEY_TURN = Math.PI / 24;

// PWM is linear light, and a screen's levels are not.
function screenLevels(gain) {
  return Uint8Array.from({ length: 256 }, (_, level) => {
    const light = Math.min(1, (gain * level) / 255);
    return Math.round(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055));
  });
}

export class Leds {
  #places = [];
  #size = [1, 1, 0];
  #spots = null; // on the canvas, from the farthest to the nearest
  #rgb = new Uint8Array();
  #levels = screenLevels(1);
  #nextLevels = this.#levels;
  #yaw = -0.45;
  #tilt = 0.3;
  #unseen = 0;
  #isDue = false;

  constructor(stage, onSeen) {
    this.stage = stage;
    this.onSeen = onSeen;
    [this.glow, this.canvas] = stage.querySelectorAll("canvas");
    new ResizeObserver(() => this.#moved()).observe(stage);
    stage.onpointerdown = (down) => {
      let last = down;
      stage.setPointerCapture(down.pointerId);
      stage.onpointermove = (now) => {
        this.#turn((now.clientX - last.clientX) / 150, (now.clientY - last.clientY) / 150);
        last = now;
      };
    };
    stage.onlostpointercapture = () => (stage.onpointermove = null);
    stage.onkeydown = (event) => {
      const ways = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
      if (!ways[event.key]) return;
      event.preventDefault();
      this.#turn(...ways[event.key].map((way) => way * KEY_TURN));
    };
  }

  place(places) {
    this.#places = places;
    this.#size = [0, 1, 2].map((axis) => places.reduce((most, p) => Math.max(most, p[axis] ?? 0), 0));
    const depth = this.#size[2];
    this.stage.querySelector("#hint").hidden = !depth;
    if (depth) this.stage.tabIndex = 0;
    else this.stage.removeAttribute("tabindex");
    this.stage.ariaLabel = depth ? "The LEDs. The arrow keys turn them." : "The LEDs";
    this.#moved();
  }

  // The gain is for the frames that follow.
  expose(gain) {
    this.#nextLevels = screenLevels(gain);
  }

  show(rgb) {
    this.#levels = this.#nextLevels;
    this.#rgb = rgb;
    this.#unseen += 1;
    this.#drawSoon();
  }

  #turn(across, down) {
    if (!this.#size[2]) return;
    this.#yaw += across;
    this.#tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, this.#tilt + down));
    this.#moved();
  }

  #moved() {
    this.#spots = null;
    this.#drawSoon();
  }

  #drawSoon() {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      this.#draw();
      if (this.#unseen) this.onSeen(this.#unseen);
      this.#unseen = 0;
    });
  }

  #project() {
    const { canvas, glow, stage } = this;
    canvas.width = Math.max(1, stage.clientWidth * devicePixelRatio);
    canvas.height = Math.max(1, stage.clientHeight * devicePixelRatio);
    [glow.width, glow.height] = [canvas.width, canvas.height].map((side) => Math.ceil(side / 6));
    const [width, height, depth] = this.#size;
    const reach = Math.hypot(width, height, depth); // so that rotating keeps the scale
    const [across, down] = depth ? [1.05 * reach, 1.05 * reach] : [width, height];
    const fitting = Math.min(canvas.width / (across + 1), canvas.height / (down + 1));
    const pitch = Math.min(fitting, LARGEST_PITCH * devicePixelRatio * (depth ? 2 : 1));
    stage.style.setProperty("--glow", `${Math.max(3, pitch / devicePixelRatio / 3)}px`);
    const [yaw, tilt] = depth ? [this.#yaw, this.#tilt] : [0, 0];
    const spots = this.#places.map((place, index) => {
      const [x, y, z] = this.#size.map((side, axis) => (place[axis] ?? 0) - side / 2);
      const [right, back] = turned(x, z, yaw);
      const [low, away] = turned(y, back, tilt);
      const scale = depth ? pitch / (1 + away / (2 * reach)) : pitch;
      const radius = Math.max(0.6, scale * (depth ? 0.17 : 0.38));
      const centre = { x: canvas.width / 2 + right * scale, y: canvas.height / 2 + low * scale };
      return { index, away, radius, ...centre };
    });
    return spots.sort((a, b) => b.away - a.away);
  }

  #draw() {
    this.#spots ??= this.#project();
    const { canvas, glow } = this;
    const pen = canvas.getContext("2d");
    pen.clearRect(0, 0, canvas.width, canvas.height);
    for (const { index, x, y, radius } of this.#spots) {
      const [r, g, b] = [0, 1, 2].map((part) => this.#levels[this.#rgb[3 * index + part] ?? 0]);
      // The grey of the package fades as the light grows, so that brighter never looks darker.
      const grey = Math.max(0, UNLIT - (Math.max(r, g, b) >> 1));
      pen.fillStyle = `rgb(${r + grey} ${g + grey} ${b + grey})`;
      if (this.#spots.length > MOST_ROUND) {
        pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      } else {
        pen.beginPath();
        pen.arc(x, y, radius, 0, 2 * Math.PI);
        pen.fill();
      }
    }
    const halo = glow.getContext("2d");
    halo.clearRect(0, 0, glow.width, glow.height);
    halo.drawImage(canvas, 0, 0, glow.width, glow.height);
  }
}

function turned(a, b, angle) {
  return [a * Math.cos(angle) - b * Math.sin(angle), a * Math.sin(angle) + b * Math.cos(angle)];
}
