// Shows what an exported program prints, for as long as it has drawn nothing. Without it such a page would be blank.
// Tests: e2e/export/export.spec.ts

const MAX_LINES = 5_000;
const MAX_CHARACTERS = 200_000;

export class Output {
  private lines: string[] = [];
  private hasDrawn = false;
  private isUpdateDue = false;

  constructor(private readonly element: HTMLElement) {}

  print(text: string): void {
    if (this.hasDrawn) return;
    if (this.lines.push(text.slice(0, MAX_CHARACTERS)) > 2 * MAX_LINES)
      this.lines = this.lines.slice(-MAX_LINES);
    if (this.isUpdateDue) return;
    this.isUpdateDue = true;
    requestAnimationFrame(() => this.update());
  }

  /** Call it when the program first draws. From then on the picture has the page. */
  giveWay(): void {
    this.hasDrawn = true;
    this.element.hidden = true;
  }

  /** Call it when the program has ended with no error. */
  end(): void {
    if (this.lines.length === 0) this.print("The program has ended. It drew nothing and printed nothing.");
  }

  /** Shows the latest lines that fit the limits. */
  private update(): void {
    const { element, lines } = this;
    this.isUpdateDue = false;
    if (this.hasDrawn) return;
    let first = lines.length;
    for (let room = MAX_CHARACTERS; first > 0 && room > 0 && lines.length - first < MAX_LINES;)
      room -= lines[--first].length;
    const isAtEnd = element.scrollTop + element.clientHeight >= element.scrollHeight - 1;
    element.textContent = (first > 0 ? "…\n" : "") + lines.slice(first).join("\n");
    element.hidden = false;
    if (isAtEnd) element.scrollTop = element.scrollHeight;
  }
}
