// The domain owns the interfaces that it needs. Adapters implement them; it imports none.

export interface NewOrder {
  readonly item: string;
  readonly cents: number;
}

export interface Order extends NewOrder {
  readonly id: number;
}

export interface OrderStore {
  add(order: NewOrder): Promise<Order>;
  all(): Promise<Order[]>;
}

export class PaymentDeclined extends Error {}

export interface Payments {
  /** Gives a receipt, or throws PaymentDeclined. */
  charge(order: Order): Promise<string>;
}

export interface Notifier {
  orderPlaced(order: Order): Promise<void>;
}

export class OrderService {
  constructor(
    private readonly store: OrderStore,
    private readonly payments: Payments,
    private readonly notifier: Notifier,
  ) {}

  async place(wanted: NewOrder): Promise<Order & { receipt: string }> {
    const order = await this.store.add(wanted);
    const receipt = await this.payments.charge(order);
    await this.notifier.orderPlaced(order);
    return { ...order, receipt };
  }
}
