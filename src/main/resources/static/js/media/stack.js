// The planes of an array with more axes than a picture has. A layout is `{letters, lengths}`, in the array's order.

const TITLES = { t: "Time", z: "Depth", c: "Channel", s: "Sample" };

/**
 * The layout of an array of the service. `stated` has the `axes` and `axisLengths` of a report, if there are any. Unless
 * the request `named` them, all planes lie along the array's last axis, in the order of those letters.
 */
export function layoutOf(shape, stated = {}, named = false) {
  if (!stated.axes) return { letters: [..."yxc"], lengths: [shape[0], shape[1], shape[2] ?? 1] };
  const letters = [...stated.axes];
  if (named) return { letters, lengths: shape };
  const isFurther = (_, i) => !"yx".includes(letters[i]);
  return {
    letters: ["y", "x", ...letters.filter(isFurther)],
    lengths: [shape[0], shape[1], ...stated.axisLengths.filter(isFurther)],
  };
}

/** Three channels are shown together, as colours. */
function colourLetter({ letters, lengths }) {
  return ["s", "c"].find((letter) => lengths[letters.indexOf(letter)] === 3);
}

/** The `{letter, title, length}` of each axis along which a plane is chosen. */
export function furtherAxes(layout) {
  return layout.letters
    .map((letter, i) => ({ letter, title: TITLES[letter], length: layout.lengths[i] }))
    .filter(({ letter, title, length }) => title && length > 1 && letter !== colourLetter(layout));
}

/** The plane at a position such as `{z: 3}`, or else in the middle, with `value(pixel, colour)` for its samples. */
export function planeOf(values, layout, position = {}) {
  const { letters, lengths } = layout;
  const length = (letter) => lengths[letters.indexOf(letter)];
  const step = (letter) => lengths.slice(letters.indexOf(letter) + 1).reduce((a, b) => a * b, 1);
  const first = furtherAxes(layout).reduce(
    (sum, axis) => sum + (position[axis.letter] ?? axis.length >> 1) * step(axis.letter),
    0,
  );
  const [columns, down, across] = [length("x"), step("y"), step("x")];
  const colourStep = colourLetter(layout) ? step(colourLetter(layout)) : 0;
  return {
    rows: length("y"),
    columns,
    value: (i, colour) => values[first + Math.floor(i / columns) * down + (i % columns) * across + colour * colourStep],
  };
}
