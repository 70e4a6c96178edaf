// A Nest application whose afterCommit reads the request's inputs.
import { Controller, Module, Post } from "@nestjs/common";
import { current, scopeInput, singleton } from "specwire";
import { SpecwireModule } from "specwire/nestjs";
import type { Transactions } from "specwire/transactions";
import { DatabaseConfig } from "./nest.js";
import { TypeOrm } from "./notes.js";

export class Audit {
  readonly sent: [before: string, after: string][] = [];

  constructor(
    private readonly transactions: Transactions,
    private readonly requestId: () => string,
  ) {}

  record() {
    const before = this.requestId();
    return this.transactions.afterCommit(() => this.sent.push([before, this.requestId()]));
  }
}

class AuditConfig extends DatabaseConfig {
  requestId = scopeInput(String);
  audit = singleton(Audit, () => [this.transactions, current(this.requestId)]);
}

@Controller()
class AuditController {
  constructor(private readonly audit: Audit) {}

  @Post(":id") record() {
    return this.audit.record();
  }
}

@Module({
  imports: [
    TypeOrm,
    SpecwireModule.forRoot(AuditConfig, {
      providers: (c) => [c.audit],
      scopeInputs: (request: { url: string }) => ({ requestId: request.url.slice(1) }),
      around: (run, { container }) => container.config.transactions.atomically(run),
    }),
  ],
  controllers: [AuditController],
})
export class AuditModule {}
