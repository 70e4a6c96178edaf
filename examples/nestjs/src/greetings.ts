// The services. They import neither Nest nor specwire.

export class VisitCounter {
  private readonly counts = new Map<string, number>();

  record(name: string): number {
    const count = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, count);
    return count;
  }
}

/** One for each request. */
export class Visit {
  readonly number: number;

  constructor(
    readonly visitor: string,
    counter: VisitCounter,
  ) {
    this.number = counter.record(visitor);
  }
}

/** One for the application. */
export class Reception {
  constructor(
    private readonly greeting: string,
    private readonly currentVisit: () => Visit,
  ) {}

  welcome(): { message: string; visits: number } {
    const { visitor, number } = this.currentVisit();
    return { message: `${this.greeting}, ${visitor}!`, visits: number };
  }
}
