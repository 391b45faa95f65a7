// The studio's icons, each one stroked path on a 16 × 16 grid, in the colour of the text around it.
// Tests: tests/studio/widgets.test.ts

const PATHS = {
  twig: "M3 14.5C5 12 7 9.5 9.5 6.5M9 7C8.3 3.8 10.5 1.7 14 1.5C14.2 5 12.2 7.4 9 7ZM5.8 10.8C3.3 10.4 2 8.4 2.3 5.6C5 6.1 6.4 8.2 5.8 10.8ZM6.8 10.4C8.6 9 11 9.2 12.8 10.9C10.7 12.4 8.4 12.2 6.8 10.4Z",
  play: "M4.5 3v10l8.5-5z",
  stop: "M4 4h8v8H4z",
  pause: "M5.5 3.5v9M10.5 3.5v9",
  step: "M3.5 3.5v9l6.5-4.5zM12.5 3.5v9",
  film: "M2 3h12v10H2zM6.5 5.75v4.5L10.25 8z",
  loop: "M2.5 8V7a2.5 2.5 0 0 1 2.5-2.5h8M11 2.5l2 2-2 2M13.5 8v1a2.5 2.5 0 0 1-2.5 2.5H3M5 13.5l-2-2 2-2",
  flag: "M4 14V2.5h8.5L10.5 5.75 12.5 9H4",
  "flag-off": "M3 14V2.5h7L8.5 5 10 7.5H3M10 10l4 4M14 10l-4 4",
  sound: "M2 6h2.5L8 3v10l-3.5-3H2zM10.5 6a2.9 2.9 0 0 1 0 4M12.4 4a5.7 5.7 0 0 1 0 8",
  muted: "M2 6h2.5L8 3v10l-3.5-3H2zM10.75 6.25l3.5 3.5M14.25 6.25l-3.5 3.5",
  reset: "M2.8 8.5A5.25 5.25 0 1 0 4.3 4.3L2.5 6M2.5 2.75V6h3.25",
  chevron: "M6 4l4 4-4 4",
  "chevron-left": "M10 4L6 8l4 4",
  "chevron-down": "M4 6l4 4 4-4",
  close: "M4 4l8 8M12 4l-8 8",
  file: "M9 2H3.5v12h9V5.5zM9 2v3.5h3.5",
  leaf: "M3 13.5C5 10.5 7 8.5 9.5 6.5M4.8 11C3.2 6 7 2.6 13.3 2.7C13.6 9 10 12.6 4.8 11",
  page: "M3.5 2h9v12h-9zM6 5.5h4M6 8h4M6 10.5h2",
  code: "M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5",
  "new-file": "M8 14H3V2h5.5L12 5.5V8M12 10.5v4M10 12.5h4",
  "new-folder": "M8 13H1.75V3H6l1.5 2h6.25v3M12.5 10.5v4M10.5 12.5h4",
  rename: "M2.5 13.5l.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8zM9.5 4l2.5 2.5",
  delete: "M2.5 4.5h11M6 4.5V2.5h4v2M4 4.5l.6 9h6.8l.6-9",
  copy: "M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3",
  download: "M8 2.5v8M4.75 7.5L8 10.75l3.25-3.25M3 13.5h10",
  lock: "M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5",
  fork: "M8 14V9.5C8 7.5 4 7.5 4 5V2.5M8 9.5C8 7.5 12 7.5 12 5V2.5M2.25 4L4 2.25 5.75 4M10.25 4L12 2.25 13.75 4",
  undo: "M5.5 3L2.5 6l3 3M2.5 6h7.25a3.5 3.5 0 0 1 0 7H7",
  redo: "M10.5 3l3 3-3 3M13.5 6H6.25a3.5 3.5 0 0 0 0 7H9",
  plus: "M8 3.5v9M3.5 8h9",
  minus: "M3.5 8h9",
  sprite: "M3 13.5V7.5a5 5 0 0 1 10 0v6L10.5 12 8 13.5 5.5 12zM6.25 7v1M9.75 7v1",
  map: "M2.5 2.5h11v11h-11zM2.5 6.2h11M2.5 9.8h11M8 2.5v3.7M5.5 6.2v3.6M10.5 6.2v3.6M8 9.8v3.7",
  tune: "M6 12V3.5L13 2.5V11M6 12a1.75 1.75 0 1 1-3.5 0A1.75 1.75 0 0 1 6 12M13 11a1.75 1.75 0 1 1-3.5 0A1.75 1.75 0 0 1 13 11",
  keyboard: "M1.5 4h13v8h-13zM4.5 6.75h.01M8 6.75h.01M11.5 6.75h.01M5.5 9.5h5",
};

export type IconName = keyof typeof PATHS;

/** One of the icons above, or the path of one that only a single feature uses. */
export type Icon = IconName | { readonly path: string };

const SVG = "http://www.w3.org/2000/svg";

export function icon(which: Icon): SVGElement {
  const picture = document.createElementNS(SVG, "svg");
  const path = typeof which === "string" ? PATHS[which] : which.path;
  picture.setAttribute("class", typeof which === "string" ? `icon icon-${which}` : "icon");
  picture.setAttribute("viewBox", "0 0 16 16");
  picture.setAttribute("aria-hidden", "true");
  picture.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", path);
  return picture;
}
