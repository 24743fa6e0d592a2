// The sample sound and the sample table.
import { writeWav } from "../media/wav.js";
import { seeded } from "./random.js";

const RATE = 16000;

/** Three seconds of chimes under hiss, with five clicks. */
export function chimes() {
  const random = seeded(2);
  const samples = new Float32Array(3 * RATE).map(() => 0.025 * random.gaussian());
  [0, 4, 7, 12, 9, 7].forEach((semitones, note) => {
    const pitch = (2 * Math.PI * 392 * 2 ** (semitones / 12)) / RATE;
    const start = Math.round((0.2 + 0.38 * note) * RATE);
    for (let i = 0; start + i < samples.length; i++) {
      const loudness = 0.36 * Math.min(1, i / 120) * Math.exp((-5 * i) / RATE);
      samples[start + i] +=
        loudness *
        (Math.sin(pitch * i) + loudness * Math.sin(2 * pitch * i) + 0.5 * loudness * Math.sin(3 * pitch * i));
    }
  });
  for (const time of [0.47, 0.88, 1.61, 2.02, 2.66]) {
    [0.7, -0.6, 0.4].forEach((height, i) => (samples[Math.round(time * RATE) + i] += height));
  }
  return samples;
}

export function chimesFile() {
  return writeWav([chimes()], RATE, "chimes.wav");
}

/**
 * Three days of noisy readings five minutes apart, as `[temperature, humidity]`,
 * with two spikes, and NaN where the logger failed.
 */
export function readings() {
  const random = seeded(3);
  return Array.from({ length: 864 }, (_, i) => {
    const day = (2 * Math.PI * i) / 288;
    const warmth = -Math.cos(day - 0.7) + 0.25 * Math.sin(2 * day) + 0.3 * Math.sin(day / 2.6);
    const watering = i < 470 ? 0 : 16 * Math.exp((470 - i) / 45);
    const lost = [130, 355, 610, 760].some((start) => i >= start && i < start + 16);
    const spike = i === 250 || i === 690 ? 9 : 0;
    return lost
      ? [NaN, NaN]
      : [20 + 5 * warmth + spike + 0.7 * random.gaussian(), 62 - 11 * warmth + watering + 2 * random.gaussian()];
  });
}

export function readingsFile() {
  const rows = readings().map((values, i) => [
    new Date(Date.UTC(2024, 5, 1, 0, 5 * i)).toISOString().slice(0, 16),
    ...values.map((value) => (Number.isNaN(value) ? "" : value.toFixed(2))),
  ]);
  return new File([["time,Temperature (°C),Humidity (%)", ...rows, ""].join("\n")], "greenhouse.csv", {
    type: "text/csv",
  });
}
