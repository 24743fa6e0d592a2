// The sample picture: a harbour front, with smooth sky, sharp edges, and bricks, tiles and stripes for texture.
import { blank } from "../media/canvas.js";
import { seeded } from "./random.js";

const WIDTH = 660;
const HEIGHT = 440;
const QUAY = 338;

/** Width, height, hue, saturation and lightness. */
const HOUSES = [
  [78, 128, 8, 58, 50],
  [70, 164, 42, 78, 60],
  [88, 140, 200, 42, 50],
  [72, 178, 22, 66, 56],
  [92, 126, 150, 26, 50],
  [70, 150, 350, 46, 58],
];

let drawn = null;

/** A shared canvas, which callers must not change. */
export function harbour() {
  drawn ??= draw();
  return drawn;
}

function draw() {
  const context = blank(WIDTH, HEIGHT, { alpha: false });
  const random = seeded(5);
  sky(context, random);
  hills(context, 222, "#8ea6c4", 1);
  hills(context, 268, "#5f8a86", 4);
  balloon(context, 408, 62, 42);
  balloon(context, 96, 66, 20);
  HOUSES.reduce((left, plan) => house(context, random, left, plan), 14);
  lighthouse(context, 590);
  bricks(context, random, [0, QUAY - 14, WIDTH, 14], [30, 10, 48], 18, 7);
  water(context, random);
  boat(context, 520, 404);
  return context.canvas;
}

function box(context, style, ...rectangle) {
  context.fillStyle = style;
  context.fillRect(...rectangle);
}

/** Fills an SVG path, and then runs `inside` clipped to it. */
function shape(context, style, outline, inside = () => {}) {
  const path = new Path2D(outline);
  context.fillStyle = style;
  context.fill(path);
  context.save();
  context.clip(path);
  inside();
  context.restore();
}

function shaded(gradient, ...colours) {
  colours.forEach((colour, i) => gradient.addColorStop(i / (colours.length - 1), colour));
  return gradient;
}

function sky(context, random) {
  box(context, shaded(context.createLinearGradient(0, 0, 0, 280), "#3f78c4", "#8dbbe2", "#f0d6b4"), 0, 0, WIDTH, QUAY);
  for (const [x, y] of [
    [230, 52],
    [600, 118],
    [20, 132],
  ]) {
    for (let puff = 0; puff < 36; puff++) {
      const [cx, cy, radius] = [x + 34 * random.gaussian(), y + 5 * random.gaussian(), random.between(12, 26)];
      const glow = shaded(context.createRadialGradient(cx, cy, 0, cx, cy, radius), "#f6f2ee55", "#f6f2ee00");
      box(context, glow, cx - radius, cy - radius, 2 * radius, 2 * radius);
    }
  }
}

function hills(context, level, colour, phase) {
  const ridge = Array.from(
    { length: WIDTH / 4 + 1 },
    (_, i) =>
      `L${4 * i} ${level + [22, 9, 4, 2].reduce((sum, size, k) => sum + size * Math.sin((i * 2.3 ** k) / 19 + phase * (k + 1)), 0)}`,
  );
  shape(context, colour, `M0 ${QUAY}${ridge.join("")}V${QUAY}Z`);
}

function balloon(context, x, y, radius) {
  context.save();
  context.translate(x, y);
  context.scale(radius / 40, radius / 40);
  const envelope = (w) =>
    `M${-w / 5} 50C${-w / 2} 34 ${-w} 22 ${-w} 0A${w} 40 0 0 1 ${w} 0C${w} 22 ${w / 2} 34 ${w / 5} 50Z`;
  ["#d6453c", "#f0c04a", "#2c6f9e", "#efe6d6", "#d6453c"].forEach((colour, i) =>
    shape(context, colour, envelope(40 * Math.cos(0.3 + i * 0.29) + 2)),
  );
  shape(
    context,
    shaded(context.createRadialGradient(-14, -14, 4, -6, -6, 60), "#ffffff38", "#10204000", "#10204070"),
    envelope(40),
  );
  shape(context, "#4d3524", "M-8 50h1l3 9h8l3-9h1l-3 9v8h-10v-8Z");
  context.restore();
}

function bricks(context, random, [left, top, width, height], [hue, saturation, lightness], long, high) {
  shape(
    context,
    `hsl(${hue} ${saturation}% ${lightness - 13}%)`,
    `M${left} ${top}h${width}v${height}h${-width}Z`,
    () => {
      for (let row = 0; row * high < height; row++) {
        for (let x = left - ((row % 2) * long) / 2; x < left + width; x += long) {
          box(
            context,
            `hsl(${hue} ${saturation}% ${lightness + random.between(-2, 2)}%)`,
            x,
            top + row * high,
            long - 1,
            high - 1,
          );
        }
      }
    },
  );
}

/** Returns where the next house begins. */
function house(context, random, left, [width, height, ...colour]) {
  const top = QUAY - 14 - height;
  bricks(context, random, [left, top, width, height], colour, 12, 6);
  box(context, "#6b4438", left + width - 22, top - 36, 9, 30);
  shape(context, "#4a3f4a", `M${left - 3} ${top}l${width / 2 + 3} -42l${width / 2 + 3} 42Z`, () => {
    for (let y = top - 42; y < top; y += 5)
      box(context, colour[0] < 100 ? "#6d6478" : "#b25c44", left - 3, y, width + 6, 3);
  });
  box(context, "#ece4d6", left - 3, top, width + 6, 3);
  const pitch = (width - 8) / 3;
  for (let y = top + 12; y < QUAY - 78; y += 31) {
    for (let column = 0; column < 3; column++) {
      const x = Math.round(left + 4 + pitch * (column + 0.5) - 7);
      box(context, "#ece4d6", x, y, 15, 22);
      const glass = random.between(0, 1) < 0.25 ? "#e9b955" : "#2b3d58";
      for (let pane = 0; pane < 4; pane++) box(context, glass, x + 2 + 6 * (pane % 2), y + 2 + 9 * (pane >> 1), 5, 8);
    }
  }
  box(context, "#2a3040", left + 8, QUAY - 44, width - 34, 26);
  box(context, "#54362a", left + width - 21, QUAY - 44, 14, 30);
  for (let i = 0; 5 * i < width - 10; i++) {
    box(context, i % 2 ? "#ece4d6" : `hsl(${colour[0] + 170} 50% 36%)`, left + 4 + 5 * i, QUAY - 52, 5, 14);
  }
  box(context, "#00000030", left + width - 3, top + 3, 3, height - 3);
  return left + width;
}

function lighthouse(context, x) {
  shape(context, "#eee8dc", `M${x - 26} ${QUAY}L${x - 14} 176h28L${x + 26} ${QUAY}Z`, () => {
    for (let y = 186; y < QUAY; y += 44) shape(context, "#cc4038", `M${x - 30} ${y + 14}l60-20v22l-60 20Z`);
    box(
      context,
      shaded(context.createLinearGradient(x - 8, 0, x + 26, 0), "#10204000", "#10204066"),
      x - 8,
      176,
      40,
      170,
    );
  });
  box(context, "#f2d273", x - 10, 150, 20, 24);
  shape(context, "#2c3444", `M${x - 15} 151l15-17l15 17ZM${x - 21} 172h42v5h-42ZM${x - 21} 162h42v1.5h-42Z`);
  for (let post = -21; post <= 21; post += 5) box(context, "#2c3444", x + post, 162, 1.5, 11);
}

function water(context, random) {
  box(context, "#2f5f86", 0, QUAY, WIDTH, HEIGHT - QUAY);
  for (let depth = 0; QUAY + depth < HEIGHT; depth++) {
    const sway = (1 + depth / 18) * Math.sin(9 * Math.sqrt(depth + 4));
    context.drawImage(context.canvas, 0, QUAY - 1 - 2 * depth, WIDTH, 1, sway - 8, QUAY + depth, WIDTH + 16, 1);
  }
  box(
    context,
    shaded(context.createLinearGradient(0, QUAY, 0, HEIGHT), "#16405e80", "#1d5a88c8"),
    0,
    QUAY,
    WIDTH,
    HEIGHT,
  );
  for (let glint = 0; glint < 40; glint++) {
    box(
      context,
      "#d6e8f430",
      random.between(0, WIDTH),
      Math.round(random.between(QUAY + 8, HEIGHT)),
      random.between(14, 46),
      2,
    );
  }
}

function boat(context, x, y) {
  shape(context, "#f0eadc", `M${x + 2} ${y - 8}v-108q34 52 44 108Z`, () => {
    for (let seam = 16; seam < 110; seam += 9) box(context, "#c4bca8", x, y - seam, 50, 1.5);
  });
  shape(context, "#e8883a", `M${x - 3} ${y - 8}v-92q-24 44-40 92Z`);
  box(context, "#3a2c26", x - 1, y - 120, 2, 120);
  shape(context, "#f0eadc", `M${x - 52} ${y - 3}h104l-12 17h-74Z`, () =>
    box(context, "#22334e", x - 52, y + 3, 104, 12),
  );
}
