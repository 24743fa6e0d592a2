const LARGEST_SCALE = 32;

export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}

/** Which part of a picture a viewport shows. Screen positions are in CSS pixels from the viewport's corner. */
export class Camera {
  /** How many pixels of the finest picture on show span one of the framed picture. At this scale it has its own size. */
  density = 1;
  #viewport;
  #size = [1, 1];
  #centre = [0, 0];
  /** Null while the picture is fitted. */
  #scale = null;

  constructor(viewport) {
    this.#viewport = viewport;
  }

  /** Pictures of one size keep the view, so that they can be compared. */
  frame({ width, height }) {
    if (width !== this.#size[0] || height !== this.#size[1]) this.fit();
    this.#size = [width, height];
  }

  fit() {
    this.#scale = null;
  }

  get scale() {
    return this.#scale ?? this.#fitting;
  }

  get isZoomedIn() {
    return this.scale > this.#fitting;
  }

  /** Where the picture's corner is on screen. */
  get origin() {
    return this.#room.map((room, axis) => {
      const spare = room - this.#size[axis] * this.scale;
      return spare >= 0 ? spare / 2 : clamp(room / 2 - this.#centre[axis] * this.scale, spare, 0);
    });
  }

  get middle() {
    return this.#room.map((room) => room / 2);
  }

  toPicture(point) {
    return this.origin.map((origin, axis) => (point[axis] - origin) / this.scale);
  }

  /** What is under `anchor` stays there. */
  zoomTo(scale, anchor = this.middle) {
    const fixed = this.toPicture(anchor);
    this.#scale = clamp(scale, Math.min(1, this.#fitting), Math.max(LARGEST_SCALE * this.density, this.#fitting));
    this.#centre = this.middle.map((middle, axis) => fixed[axis] + (middle - anchor[axis]) / this.#scale);
  }

  pan(shift) {
    this.#centre = this.toPicture(this.middle.map((middle, axis) => middle - shift[axis]));
  }

  get #room() {
    return [this.#viewport.clientWidth, this.#viewport.clientHeight];
  }

  get #fitting() {
    return Math.min(...this.#room.map((room, axis) => room / this.#size[axis]));
  }
}
