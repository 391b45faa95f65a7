// A slow, plain rasteriser. For each command it asks of every pixel, "Is this point inside?", and shares no code with the
// real one. It tests the point a little left of the centre and far less above it, which is the rule for ties.

const TURN = 2 * Math.PI;
/** A stroked curve may differ from the ideal one in pixels that lie this close to its edge. */
const DOUBT = 0.01;

export class PlainPen {
  state = {
    colour: [255, 255, 255, 1],
    stroke: 0,
    alpha: 1,
    blend: "normal",
    clips: [],
    undo: (point) => point,
  };
  saved = [];
  /** The pixels that no law can rely on. */
  doubtful = new Set();

  constructor(width, height) {
    this.width = width;
    this.image = Array.from({ length: width * height }, () => [0, 0, 0]);
  }

  set(change) {
    this.state = { ...this.state, ...change };
  }
  fill = (...colour) => this.set({ colour });
  stroke = (stroke) => this.set({ stroke });
  alpha = (alpha) => this.set({ alpha });
  blend = (blend) => this.set({ blend });
  save = () => this.saved.push(this.state);
  restore = () => this.set(this.saved.pop());

  /** `undo` takes a point on the canvas back to the program's coordinates. */
  thenUndo(step) {
    const { undo } = this.state;
    this.set({ undo: (point) => step(undo(point)) });
  }
  translate = (dx, dy) => this.thenUndo(([x, y]) => [x - dx, y - dy]);
  scale = (sx, sy) => this.thenUndo(([x, y]) => [x / sx, y / sy]);
  rotate = (t) =>
    this.thenUndo(([x, y]) => [x * Math.cos(t) + y * Math.sin(t), y * Math.cos(t) - x * Math.sin(t)]);

  clip(...box) {
    const { clips, undo } = this.state;
    this.set({ clips: [...clips, (point) => inPolygon(cornersOf(...box), undo(point))] });
  }

  rect = (...box) => this.polygon(cornersOf(...box).flat());
  line = (x1, y1, x2, y2, width) => this.path([x1, y1, x2, y2], width);
  path = (points, width) => this.cover((point) => inStroke(pairs(points), width, point));
  circle = (x, y, radius) => this.arc(x, y, radius, 0, TURN);

  polygon(points) {
    const [corners, { stroke }] = [pairs(points), this.state];
    const loop = withoutRepeats([...corners, ...corners, ...corners]);
    this.cover((point) => (stroke ? inStroke(loop, stroke, point) : inPolygon(corners, point)));
  }

  roundRect(x, y, width, height, radius) {
    const half = this.state.stroke / 2;
    this.cover(([px, py]) => {
      const across = Math.abs(px - x - width / 2) - width / 2 + radius;
      const down = Math.abs(py - y - height / 2) - height / 2 + radius;
      const outside = (across > 0 && down > 0 ? Math.hypot(across, down) : Math.max(across, down)) - radius;
      return half ? Math.abs(outside) < half : outside < 0;
    });
  }

  arc(x, y, radius, from, sweep) {
    const half = this.state.stroke / 2;
    const isSwept = (angle) => (((angle - from) % TURN) + TURN) % TURN <= sweep;
    this.cover(([px, py]) => {
      const [distance, angle] = [Math.hypot(px - x, py - y), Math.atan2(py - y, px - x)];
      if (!half) return isSwept(angle) && distance < radius;
      return (
        (isSwept(angle) && Math.abs(distance - radius) < half) ||
        (isSwept(angle + Math.PI) && distance + radius < half)
      );
    });
  }

  ellipse(x, y, rx, ry) {
    const { stroke } = this.state;
    if (!stroke) return this.cover(([px, py]) => Math.hypot((px - x) / rx, (py - y) / ry) < 1);
    this.coverNear((t) => [x + rx * Math.cos(t * TURN), y + ry * Math.sin(t * TURN)], stroke, []);
  }

  curve(points, width) {
    const at = (t) =>
      [0, 1].map((axis) =>
        [1, 3, 3, 1].reduce((sum, k, i) => sum + k * t ** i * (1 - t) ** (3 - i) * points[2 * i + axis], 0),
      );
    this.coverNear(at, width, [at(0), at(1)]);
  }

  pixels = (block, x, y) =>
    this.picture(x, y, 1, (column, row) =>
      column < block.width ? block.pixels[row * block.width + column] : 0,
    );
  sprite = ({ rows, colours }, x, y, scale) =>
    this.picture(x, y, scale, (column, row) => colours.get(rows[row]?.codePointAt(column)));

  picture(x, y, scale, pixelAt) {
    this.paint(([px, py]) => {
      const [column, row] = [Math.floor((px - x) / scale), Math.floor((py - y) / scale)];
      const pixel = column >= 0 && row >= 0 && pixelAt(column, row);
      return pixel && [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255, (pixel >>> 24) / 255];
    });
  }

  /** Covers what lies within half the width of a curve. It says nothing about the flat ends. */
  coverNear(at, width, ends) {
    const samples = Array.from({ length: 401 }, (_, index) => at(index / 400));
    this.cover((point, index) => {
      const distance = Math.min(...samples.slice(1).map((to, step) => distanceTo(samples[step], to, point)));
      const isAtEnd = ends.some((end) => distanceTo(end, end, point) < width);
      if (isAtEnd || Math.abs(distance - width / 2) < DOUBT) this.doubtful.add(index);
      return distance < width / 2;
    });
  }

  cover(isInside) {
    this.paint((point, index) => isInside(point, index) && this.state.colour);
  }

  paint(colourAt) {
    const { clips, undo, blend } = this.state;
    this.image = this.image.map((below, index) => {
      const point = [(index % this.width) + 0.5 - 4e-9, Math.floor(index / this.width) + 0.5 - 4e-12];
      const colour = clips.every((isOpen) => isOpen(point)) && colourAt(undo(point), index);
      if (!colour) return below;
      const alpha = colour[3] * this.state.alpha;
      return below.map((old, channel) => {
        const goal = {
          normal: colour[channel],
          add: old + colour[channel],
          multiply: (old * colour[channel]) / 255,
        }[blend];
        return Math.min(255, Math.round(old + (goal - old) * alpha));
      });
    });
  }
}

const pairs = (points) => points.flatMap((x, at) => (at % 2 === 0 ? [[x, points[at + 1]]] : []));
const cornersOf = (x, y, width, height) => pairs([x, y, x + width, y, x + width, y + height, x, y + height]);
const withoutRepeats = (corners) =>
  corners.filter((corner, index) => String(corner) !== String(corners[index - 1]));

function distanceTo([x1, y1], [x2, y2], [x, y]) {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const share = Math.min(1, Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x1 + dx * share - x, y1 + dy * share - y);
}

function inPolygon(corners, [x, y]) {
  let winding = 0;
  for (const [index, [x1, y1]] of corners.entries()) {
    const [x2, y2] = corners[(index + 1) % corners.length];
    if (y1 < y !== y2 < y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) winding += y1 < y ? 1 : -1;
  }
  return winding !== 0;
}

/** A point is in a stroke when it lies beside one of its lines, or in the mitre between the end of one and the start of the next. */
function inStroke(points, width, [x, y]) {
  const corners = withoutRepeats(points);
  const lines = corners.slice(1).map(([x2, y2], index) => {
    const [x1, y1] = corners[index];
    const [length, angle] = [Math.hypot(x2 - x1, y2 - y1), Math.atan2(y2 - y1, x2 - x1)];
    const along = (x - x1) * Math.cos(angle) + (y - y1) * Math.sin(angle);
    const aside = (y - y1) * Math.cos(angle) - (x - x1) * Math.sin(angle);
    return { length, angle, along, aside, isBeside: Math.abs(aside) < width / 2 };
  });
  return lines.some(({ length, angle, along, aside, isBeside }, index) => {
    const next = lines[index + 1];
    if (!isBeside || along < 0) return false;
    if (along < length) return true;
    if (!next?.isBeside || next.along > 0) return false;
    const cosine = Math.abs(Math.cos((next.angle - angle) / 2));
    return cosine >= 0.1 || (cosine > 1e-9 && Math.abs(aside + next.aside) < width * cosine * cosine);
  });
}
