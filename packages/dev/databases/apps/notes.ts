// A Nest application as most teams have it, plus the guide's nest.ts.
import { setTimeout as sleep } from "node:timers/promises";
import { BullModule, Processor, WorkerHost } from "@nestjs/bullmq";
import { Controller, Get, Injectable, Module, Param, Post } from "@nestjs/common";
import { Cron, ScheduleModule } from "@nestjs/schedule";
import { InjectRepository, TypeOrmModule } from "@nestjs/typeorm";
import type { Job } from "bullmq";
import { Transactions } from "specwire/transactions";
import { Entity, PrimaryColumn, Repository } from "typeorm";
import { DatabaseModule, dataSourceFactory } from "./nest.js";

@Entity()
export class Note {
  @PrimaryColumn() name!: string;
}

/** It knows nothing of transactions. */
@Injectable()
export class Notes {
  constructor(@InjectRepository(Note) readonly repository: Repository<Note>) {}

  async add(name: string) {
    await sleep(20); // such as a call to another service, during which the pool runs out
    await this.repository.save({ name });
    if (name.startsWith("bad")) throw new Error("Refused after the write.");
  }
}

@Controller()
class NotesController {
  constructor(private readonly notes: Notes) {}

  @Post(":name") add(@Param("name") name: string) {
    return this.notes.add(name);
  }

  @Get(":name") addCarelessly(@Param("name") name: string) {
    return this.notes.add(name);
  }
}

@Processor("notes")
class NotesProcessor extends WorkerHost {
  constructor(
    private readonly notes: Notes,
    private readonly transactions: Transactions,
  ) {
    super();
  }

  process(job: Job) {
    return this.transactions.atomically(() => this.notes.add(job.name));
  }
}

@Injectable()
export class Chores {
  readonly waiting: { name: string; done: () => void }[] = [];

  constructor(
    private readonly notes: Notes,
    private readonly transactions: Transactions,
  ) {}

  @Cron("* * * * * *")
  async work() {
    for (const { name, done } of this.waiting.splice(0))
      await this.transactions.atomically(() => this.notes.add(name)).then(done, done);
  }
}

export const TypeOrm = TypeOrmModule.forRootAsync({
  dataSourceFactory,
  useFactory: () => ({
    type: "postgres",
    url: process.env.DATABASE_URL,
    autoLoadEntities: true,
    synchronize: true,
    connectTimeoutMS: 30_000,
  }),
});

@Module({
  imports: [
    TypeOrm,
    TypeOrmModule.forFeature([Note]),
    DatabaseModule,
    BullModule.registerQueue({ name: "notes", connection: { url: process.env.REDIS_URL } }),
    ScheduleModule.forRoot(),
  ],
  controllers: [NotesController],
  providers: [Notes, NotesProcessor, Chores],
})
export class NotesModule {}
