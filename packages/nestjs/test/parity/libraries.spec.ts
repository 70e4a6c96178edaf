// Nest's own libraries, which inject by tokens of their own and discover providers.
import { BullModule, InjectQueue, OnWorkerEvent, Processor, WorkerHost } from "@nestjs/bullmq";
import { Inject, Injectable } from "@nestjs/common";
import { ConfigModule, ConfigService, registerAs } from "@nestjs/config";
import { APP_GUARD } from "@nestjs/core";
import {
  CommandBus,
  CommandHandler,
  CqrsModule,
  EventBus,
  EventsHandler,
  ofType,
  QueryBus,
  QueryHandler,
  Saga,
} from "@nestjs/cqrs";
import { EventEmitter2, EventEmitterModule, OnEvent } from "@nestjs/event-emitter";
import { Cron, ScheduleModule, SchedulerRegistry } from "@nestjs/schedule";
import { Test } from "@nestjs/testing";
import { getRepositoryToken, InjectRepository, TypeOrmModule } from "@nestjs/typeorm";
import { map } from "rxjs";
import { Column, DataSource, Entity, PrimaryGeneratedColumn } from "typeorm";
import { contextOf, events, gate, moduleOf, pass, reached, seen } from "../support.js";
import { inside, outcomeOf, twice } from "./twice.js";

@Entity()
class Note {
  @PrimaryGeneratedColumn() id: number;
  @Column() text: string;
}
@Injectable()
class Notes {
  constructor(@InjectRepository(Note) readonly notes) {}
}
const DATABASE = {
  type: "postgres",
  url: process.env.PG_URL,
  autoLoadEntities: true,
  synchronize: true,
  dropSchema: true,
};

twice(
  "TypeORM: a repository works in the first hook and in the last but one, and the connection closes",
  async (wire) => {
    @Injectable()
    class Seeder {
      constructor(
        readonly notes: Notes,
        readonly source: DataSource,
      ) {}
      onModuleInit = () => this.notes.notes.save({ text: "seed" });
      onModuleDestroy = async () => events.push(await this.notes.notes.count());
    }
    const feature = wire({
      imports: [TypeOrmModule.forFeature([Note])],
      providers: [Notes, Seeder],
    });
    const imports = [TypeOrmModule.forRoot(DATABASE), moduleOf(feature)];
    const source = await inside({ imports }, (app) => app.get(Seeder).source);
    return [events, source.isInitialized];
  },
  [[1], false],
);

twice(
  "TypeORM: forRootAsync takes its options from a moved provider, and forFeature is still needed",
  async (wire) => {
    class Options {
      createTypeOrmOptions = () => DATABASE;
    }
    const options = moduleOf(wire({ providers: [Options], exports: [Options] }));
    const root = () => TypeOrmModule.forRootAsync({ imports: [options], useExisting: Options });
    const notes = (imports) => moduleOf(wire({ imports, providers: [Notes] }));
    return [
      await inside({ imports: [root(), notes([TypeOrmModule.forFeature([Note])])] }, (app) =>
        app.get(Notes).notes.count(),
      ),
      await outcomeOf({ imports: [notes([])] }, /NoteRepository/),
    ];
  },
  [0, "refused"],
);

twice(
  "TypeORM: a test gives a repository of its own, with no database",
  async (wire) => {
    const module = moduleOf(
      wire({ imports: [TypeOrmModule.forFeature([Note])], providers: [Notes] }),
    );
    const testing = await Test.createTestingModule({ imports: [module] })
      .overrideProvider(getRepositoryToken(Note))
      .useValue({ count: () => 7 })
      .compile();
    return testing.get(Notes).notes.count();
  },
  7,
);

twice(
  "config: ConfigService and a namespace reach a constructor",
  (wire) => {
    const mail = registerAs("mail", () => ({ host: "smtp" }));
    @Injectable()
    class Mailer {
      constructor(config: ConfigService, @Inject(mail.KEY) { host }) {
        events.push(config.get("port"), config.get("mail.host"), host);
      }
    }
    const load = [async () => ({ port: 25 }), mail];
    const config = ConfigModule.forRoot({ isGlobal: true, ignoreEnvFile: true, load });
    return inside({ imports: [config, moduleOf(wire({ providers: [Mailer] }))] }, () => events);
  },
  [25, "smtp", "smtp"],
);

twice(
  "CQRS: commands, queries, events and sagas find their handlers, once each",
  (wire) => {
    class Place {}
    class Placed {}
    class Ship {}
    class Count {}
    class Ledger {
      count = 0;
    }
    @CommandHandler(Place)
    class Placing {
      constructor(
        readonly bus: EventBus,
        readonly ledger: Ledger,
      ) {}
      execute = async () => (this.ledger.count++, this.bus.publish(new Placed()), "placed");
    }
    @EventsHandler(Placed)
    class Mailing {
      handle = () => events.push("mailed");
    }
    @Injectable()
    class Sagas {
      @Saga() ship = (all) =>
        all.pipe(
          ofType(Placed),
          map(() => new Ship()),
        );
    }
    @CommandHandler(Ship)
    class Shipping {
      execute = async () => events.push("shipped");
    }
    @QueryHandler(Count)
    class Counting {
      constructor(readonly ledger: Ledger) {}
      execute = async () => this.ledger.count;
    }
    const providers = [Ledger, Placing, Mailing, Sagas, Shipping, Counting];
    return inside(wire({ imports: [CqrsModule], providers }), async (app) => {
      const answer = await app.get(CommandBus).execute(new Place());
      await Promise.all([seen("mailed"), seen("shipped")]);
      return [answer, await app.get(QueryBus).execute(new Count()), events.sort()];
    });
  },
  ["placed", 1, ["mailed", "shipped"]],
);

twice(
  "a listener and a cron job are found once, beside a global guard",
  (wire) => {
    class Billing {
      @OnEvent("paid") note() {
        return "heard";
      }
      @Cron("0 0 1 1 *", { name: "yearly" }) close() {}
    }
    const guard = { provide: APP_GUARD, useFactory: () => ({ canActivate: () => true }) };
    const billing = moduleOf(wire({ providers: [Billing, guard] }));
    const imports = [EventEmitterModule.forRoot(), ScheduleModule.forRoot(), billing];
    return inside({ imports }, async (app) => [
      await app.get(EventEmitter2).emitAsync("paid"),
      [...app.get(SchedulerRegistry).getCronJobs().keys()],
    ]);
  },
  [["heard"], ["yearly"]],
);

let queues = 0;

twice(
  "BullMQ: a processor takes a producer's job, and close lets it end",
  async (wire) => {
    const name = `parity-${process.pid}-${++queues}`;
    class Mailer {
      send = (text) => events.push(text);
    }
    @Injectable()
    class Producer {
      constructor(@InjectQueue(name) readonly queue) {}
    }
    @Processor(name)
    class Mails extends WorkerHost {
      constructor(readonly mailer: Mailer) {
        super();
      }
      async process({ data }) {
        await gate("job");
        this.mailer.send(data.text);
      }
      @OnWorkerEvent("active") began() {
        events.push("active");
      }
    }
    const connection = { host: "127.0.0.1", port: Number(process.env.REDIS_PORT) };
    const imports = [BullModule.registerQueue({ name })];
    const mails = moduleOf(wire({ imports, providers: [Mailer, Producer, Mails] }));
    const app = await contextOf({ imports: [BullModule.forRoot({ connection }), mails] });
    await app.get(Producer).queue.add("mail", { text: "sent" });
    await reached("job");
    await Promise.all([app.close().then(() => events.push("closed")), pass("job")]);
    return events;
  },
  ["active", "sent", "closed"],
);
