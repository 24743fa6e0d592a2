// Mouse, touch and keyboard on a viewer's canvas: they move the camera, or the brush while there is one.

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const PAN_STEP = 48;
export const ZOOM_STEP = Math.SQRT2;

/** `brush()` gives the active brush or null, and `changed()` follows every gesture. */
export function attachGestures(canvas, camera, brush, changed) {
  const pointers = new Map();
  const listen = (type, handle) =>
    canvas.addEventListener(type, (event) => {
      if (handle(event) !== false) changed();
    });
  const place = (event) => [event.offsetX, event.offsetY];

  listen("pointerdown", (event) => {
    if (event.button > 1) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, place(event));
    if (pointers.size > 1) brush()?.abandon();
    else if (event.button === 0) brush()?.press(place(event));
  });
  listen("pointermove", (event) => {
    const [from, to] = [pointers.get(event.pointerId), place(event)];
    brush()?.move(to);
    if (!from) return brush() !== null;
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((point) => point !== to);
    if (other) camera.zoomTo((camera.scale * distance(to, other)) / distance(from, other), other);
    if (!brush()?.isDown) camera.pan(to.map((value, axis) => (value - from[axis]) / pointers.size));
  });
  listen("lostpointercapture", (event) => {
    pointers.delete(event.pointerId);
    brush()?.lift();
  });
  listen("blur", () => brush()?.lift());
  listen("dblclick", (event) => {
    if (!brush()) camera.zoomTo(2 * camera.scale, place(event));
  });
  // The plain wheel keeps scrolling the page. A pinch on a touchpad arrives with Ctrl.
  listen("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return false;
    event.preventDefault();
    camera.zoomTo(camera.scale * 2 ** Math.max(-0.5, Math.min(0.5, -event.deltaY / 100)), place(event));
  });
  listen("keydown", (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? null : keyAction(event, camera, brush());
    if (!action) return false;
    event.preventDefault();
    action();
  });
}

function keyAction({ key, shiftKey }, camera, brush) {
  const arrow = ARROWS[key];
  if (arrow) return brush ? () => brush.step(arrow, shiftKey) : () => camera.pan(arrow.map((sign) => -sign * PAN_STEP));
  const zoom = (scale) => () => camera.zoomTo(scale, brush?.position);
  return {
    "+": zoom(camera.scale * ZOOM_STEP),
    "=": zoom(camera.scale * ZOOM_STEP),
    "-": zoom(camera.scale / ZOOM_STEP),
    1: zoom(camera.density),
    0: () => camera.fit(),
    " ": brush && (() => brush.toggle()),
  }[key];
}

function distance(a, b) {
  return Math.max(1, Math.hypot(a[0] - b[0], a[1] - b[1]));
}
