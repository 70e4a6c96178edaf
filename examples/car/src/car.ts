// The application. It imports nothing from specwire.

export interface Engine {
  start(): string;
}

export class DbEngine implements Engine {
  constructor(
    private readonly address: string,
    private readonly token: string,
  ) {}

  start(): string {
    return `engine on ${this.address} (${this.token})`;
  }
}

export class MockEngine implements Engine {
  start(): string {
    return "mock engine";
  }
}

export class Car {
  constructor(
    private readonly engine: Engine,
    private readonly colour: string,
  ) {}

  drive(): string {
    return `${this.colour} car, ${this.engine.start()}`;
  }
}

/** What every car shares comes by constructor, and what changes from car to car by method. */
export class CarFactory {
  constructor(private readonly engine: Engine) {}

  build(colour: string): Car {
    return new Car(this.engine, colour);
  }
}
