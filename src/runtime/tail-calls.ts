// What a trace remembers of a chain of tail calls, which may be endless: the latest few places, and how many other calls there were.
// Calls are added latest first, as the stack unwinds. A chain gives the same summary however the bursts cut it up.
// Tests: tests/runner/trace.test.ts, tests/laws/compiler.test.ts

const MAX_TAIL_SITES = 8;

export class TailCalls {
  /** Each site is here once, so that a loop through two functions does not push out the call that started it. */
  readonly sites: number[];
  leftOut = 0;

  constructor(latest: number) {
    this.sites = [latest];
  }

  addEarlier(site: number): void {
    if (!this.sites.includes(site) && this.sites.length < MAX_TAIL_SITES) this.sites.push(site);
    else this.leftOut++;
  }

  addAllEarlier({ sites, leftOut }: TailCalls): void {
    for (const site of sites) this.addEarlier(site);
    this.leftOut += leftOut;
  }
}
