// The services. They import neither Nest nor specwire.

export class Greeter {
  constructor(private readonly greeting: string) {}

  greet(name: string): string {
    return `${this.greeting}, ${name}!`;
  }
}

export class VisitCounter {
  private readonly counts = new Map<string, number>();

  record(name: string): number {
    const count = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, count);
    return count;
  }
}

export class Visit {
  constructor(
    private readonly visitor: string,
    private readonly greeter: Greeter,
    private readonly counter: VisitCounter,
  ) {}

  welcome(): { message: string; visits: number } {
    return { message: this.greeter.greet(this.visitor), visits: this.counter.record(this.visitor) };
  }
}
