// Fits the studio into the room above an on-screen keyboard, which covers the page and does not resize it.
// Tests: tests/studio/panes.test.ts

/** A browser's own bars take less height than this, and a keyboard takes more. */
const MIN_KEYBOARD_HEIGHT = 120;

export function makeRoomForKeyboard(root: HTMLElement, page: Window): void {
  const view = page.visualViewport;
  for (const type of ["resize", "scroll"])
    view?.addEventListener(type, () => {
      // Pinching makes the visible part smaller too, but by its scale.
      const isUp =
        page.document.documentElement.clientHeight - view.height * view.scale > MIN_KEYBOARD_HEIGHT;
      const isFitted = isUp && view.scale < 1.01;
      root.classList.toggle("above-keyboard", isFitted);
      root.style.height = isFitted ? `${view.height}px` : "";
      root.style.top = isFitted ? `${view.offsetTop}px` : "";
    });
}
