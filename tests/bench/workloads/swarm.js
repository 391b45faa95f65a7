// A long game for the time-travel measures: 2,000 entities that are all rebuilt in every frame, with about 3 ms of logic.

export const SWARM = `
(let pull 0.002)
(let rounds 110)
(let swarm (ref/new (list/map (list/range 0 2000) (fn (i)
  (rec/new "x" (math/rand 640) "y" (math/rand 480) "vx" (math/rand -1 1) "vy" (math/rand -1 1) "heat" 0.5)))))
(let cool (fn (heat n) (if (= n 0) heat (cool (math/sqrt (+ (* heat 0.9) 0.01)) (- n 1)))))
(let move (fn (bee)
  (let vx (+ bee.vx (* pull (math/sign (- 320 bee.x)))))
  (let vy (+ bee.vy (* pull (math/sign (- 240 bee.y)))))
  (rec/new "x" (+ bee.x vx) "y" (+ bee.y vy) "vx" vx "vy" vy "heat" (cool (+ bee.heat (math/abs vx)) rounds))))
(gfx/on-frame (fn (t)
  (let bees (ref/update swarm (fn (bees) (list/map bees move))))
  (gfx/clear 0 0 0)
  (list/each bees (fn (bee) (gfx/rect bee.x bee.y 2 2)))
  (gfx/hud (get (list/head bees) "x"))))`;
