// The Twig way for the common names of p5, PICO-8 and TIC-80. Its rows are those of habits.ts.
// Tests: tests/lang/errors/habits.test.ts

const KEYS = 'ask for a key by its name: `(input/key-down? "ArrowLeft")`';

export const ENGINE_HABITS: readonly (readonly [names: string, advice: string, twig?: string])[] = [
  ["background cls", "paint the whole canvas with `(gfx/clear r g b)`", "gfx/clear"],
  ["createCanvas resizeCanvas", "set the canvas with `(gfx/size w h)`", "gfx/size"],
  ["setup _init BOOT", "the top level of a file runs once, first: set the game up there"],
  [
    "draw _draw _update _update60 TIC requestAnimationFrame frameRate noLoop flip",
    "hand Twig a function to call in each frame: `(gfx/on-frame (fn (t) …))`",
  ],
  [
    "millis time frameCount deltaTime",
    "the function that `gfx/on-frame` calls gets the time, in milliseconds. Or use `(time/now)`",
  ],
  ["width windowWidth", "the canvas is `(gfx/width)` wide", "(gfx/width)"],
  ["height windowHeight", "the canvas is `(gfx/height)` high", "(gfx/height)"],
  [
    "ellipse oval ovalfill elli ellib",
    "`(gfx/ellipse x y rx ry)` takes a centre and two radii, which are half the width and height",
  ],
  [
    "circ circfill circb",
    "use `(gfx/circle x y radius)`, in the colour that `gfx/fill` has set",
    "gfx/circle",
  ],
  ["rectfill rectb square fillRect", "use `(gfx/rect x y w h)`, in the colour that `gfx/fill` has set"],
  ["tri trib", "use `(gfx/triangle x1 y1 x2 y2 x3 y3)`", "gfx/triangle"],
  ["quad beginShape endShape vertex", "use `(gfx/polygon points)`, or `(gfx/path points)` for an open line"],
  ["bezier", "use `(gfx/curve x1 y1 cx1 cy1 cx2 cy2 x2 y2)`", "gfx/curve"],
  ["pset pix", "one pixel is `(gfx/rect x y 1 1)`, and `gfx/pixels` colours a whole area"],
  ["color colour pal", 'set the colour with `(gfx/fill r g b)` or `(gfx/fill "gold")`'],
  [
    "stroke strokeWeight noStroke noFill",
    "`(gfx/stroke width)` draws outlines, in the colour of `gfx/fill`, and `(gfx/stroke 0)` fills again",
  ],
  ["textSize textFont", "the size is the last argument of `(gfx/text value x y size)`"],
  ["textAlign", 'use `(gfx/text-align "center")`'],
  [
    "pop",
    "`(gfx/save)` and `(gfx/restore)` keep and bring back the drawing state. For a list, use `list/last` and `list/slice`",
  ],
  ["camera", "move all that is drawn with `(gfx/translate x y)`"],
  [
    "spr sspr image loadImage drawImage",
    "a picture is a sprite: make one with `(sprite/new palette frame)`, and draw it with `(sprite/draw sprite x y)`",
  ],
  [
    "mget fget",
    "a map comes from `tiles/new`: read it with `(tiles/get map column row)`, and show it with `tiles/draw`",
  ],
  ["mset", "`(tiles/set map column row char)` gives a changed map"],
  ["btn key keyIsDown keyIsPressed keyCode", KEYS],
  ["btnp keyp keyPressed", 'ask whether a key went down in this frame: `(input/key-pressed? "Space")`'],
  ...["Left", "Right", "Up", "Down"].map(
    (way) =>
      [
        `${way.toLowerCase()} ${way.toUpperCase()}_ARROW Arrow${way}`,
        `bind it first, or, if you mean the key, write its name as a string: \`(input/key-down? "Arrow${way}")\``,
      ] as const,
  ),
  ["mouseX", "use `(input/mouse-x)`", "(input/mouse-x)"],
  ["mouseY", "use `(input/mouse-y)`", "(input/mouse-y)"],
  ["mouseIsPressed", "use `(input/mouse-down?)`", "(input/mouse-down?)"],
  [
    "mouse mousePressed mouseClicked",
    "use `(input/mouse-x)`, `(input/mouse-y)` and `(input/mouse-pressed?)`",
  ],
  [
    "random rnd math/random",
    "use `(math/rand)`, `(math/rand lo hi)`, or `(math/rand-int n)` for a whole number",
    "math/rand",
  ],
  ["flr", "use `(math/floor x)`", "math/floor"],
  ["sgn", "use `(math/sign x)`", "math/sign"],
  ["constrain mid", "use `(math/clamp x lo hi)`", "math/clamp"],
  ["PI TWO_PI HALF_PI", "use `math/pi`"],
  ["createVector", 'keep a point in a record: `(rec/new "x" 1 "y" 2)`'],
  ["sfx", "play a sound with `(sound/tone 440 100)` or `(sound/play notes)`"],
  ["printh trace", 'write a line with `(print "hello" x)`', "print"],
  ["tostr", "use `(str x)`", "str"],
  ["tonum", "use `(str/to-number s)`", "str/to-number"],
  ["add del deli", "a list never changes: `(push xs x)` and `(list/remove-at xs i)` give new ones"],
  [
    "cartdata dset dget pmem",
    "keep things between runs with `(fs/write-text path text)` and `(fs/read-text path)`",
  ],
];
