// What a trace remembers of a chain of tail calls, which may be endless: its latest few sites, each of them once, so that a loop
// through two functions does not push out the call that started it. A chain gives the same sites however the bursts cut it up.
// Tests: tests/runner/trace.test.ts, tests/laws/compiler.test.ts

const MAX_TAIL_SITES = 8;

/** Equal ones that grow from one root are the same object, since a deep recursion has the same chain under every call. */
export class TailSites {
  private readonly longer = new Map<number, TailSites>();

  /** The latest comes first, which is the order in which the stack unwinds. */
  constructor(readonly sites: readonly number[] = []) {}

  withEarlier(site: number): TailSites {
    const { sites } = this;
    let longer = this.longer.get(site);
    if (longer) return longer;
    longer = sites.length === MAX_TAIL_SITES || sites.includes(site) ? this : new TailSites([...sites, site]);
    this.longer.set(site, longer);
    return longer;
  }

  withAllEarlier({ sites }: TailSites): TailSites {
    return sites.reduce<TailSites>((later, site) => later.withEarlier(site), this);
  }
}
