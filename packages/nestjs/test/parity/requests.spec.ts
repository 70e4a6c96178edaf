// Guards, pipes, interceptors, filters, middleware and request-scoped providers.
import {
  Catch,
  Controller,
  Get,
  Inject,
  Injectable,
  Module,
  Query,
  Scope,
  UseFilters,
  UseGuards,
  UseInterceptors,
  UsePipes,
} from "@nestjs/common";
import {
  APP_FILTER,
  APP_GUARD,
  APP_INTERCEPTOR,
  APP_PIPE,
  ContextIdFactory,
  REQUEST,
} from "@nestjs/core";
import { map } from "rxjs";
import { ADAPTERS, events, moduleOf, serve } from "../support.js";
import { inside, stays, twice } from "./twice.js";

class Rules {
  allows = true;
}

/** Each notes that it ran, with the rules that it was given. */
function enhancers() {
  @Injectable()
  class Enhancer {
    constructor(readonly rules: Rules) {}
    note() {
      events.push(`${this.constructor.name} ${this.rules.allows}`);
    }
  }
  class Guard extends Enhancer {
    canActivate = () => (this.note(), this.rules.allows);
  }
  class Pipe extends Enhancer {
    transform = (value) => (this.note(), `${value}!`);
  }
  class Interceptor extends Enhancer {
    intercept = (_, next) => (this.note(), next.handle().pipe(map((value) => `<${value}>`)));
  }
  @Catch()
  class Filter extends Enhancer {
    catch = (_, host) => (this.note(), host.switchToHttp().getResponse().status(418).send("no"));
  }
  class Middleware extends Enhancer {
    use = (_request, _response, next) => (this.note(), next());
  }
  return { Guard, Pipe, Interceptor, Filter, Middleware };
}

/** A request that is allowed and one that is not, with what ran for each. */
async function allowThenDeny(t, Adapter, root) {
  const { app, get } = await serve(t, Adapter, root);
  const allowed = [await get("/?text=hi"), events.splice(0)];
  app.get(Rules).allows = false;
  return [allowed, [await get("/?text=hi"), events]];
}

const ALLOWED_THEN_DENIED = [
  [
    [200, "<hi!>"],
    ["Guard true", "Interceptor true", "Pipe true"],
  ],
  [
    [418, "no"],
    ["Guard false", "Filter false"],
  ],
];

@Controller()
class Echo {
  @Get()
  echo(@Query("text") text) {
    return text;
  }
}

for (const Adapter of ADAPTERS) {
  const on = `${Adapter.name}:`;

  for (const place of ["its own", "an imported"])
    twice(
      `${on} a route's enhancers are those of ${place} module`,
      (wire, t) => {
        const { Guard, Pipe, Interceptor, Filter } = enhancers();
        @Controller()
        @UseFilters(Filter)
        @UseGuards(Guard)
        class Home {
          @Get()
          @UseInterceptors(Interceptor)
          echo(@Query("text", Pipe) text) {
            return text;
          }
        }
        const providers = [Rules, Guard, Pipe, Interceptor, Filter];
        const metadata =
          place === "its own"
            ? { providers }
            : { imports: [moduleOf(wire({ providers, exports: providers }))] };
        return allowThenDeny(t, Adapter, moduleOf(wire({ ...metadata, controllers: [Home] })));
      },
      ALLOWED_THEN_DENIED,
    );

  twice(
    `${on} enhancers that no module lists are built by Nest, from moved providers`,
    (wire, t) => {
      const { Guard, Pipe, Interceptor, Filter } = enhancers();
      @Controller()
      @UseFilters(Filter)
      @UseGuards(Guard)
      @UseInterceptors(Interceptor)
      @UsePipes(Pipe)
      class Home extends Echo {}
      return allowThenDeny(t, Adapter, moduleOf(wire({ providers: [Rules], controllers: [Home] })));
    },
    ALLOWED_THEN_DENIED,
  );

  twice(
    `${on} global enhancers reach the routes of other modules`,
    (wire, t) => {
      const { Guard, Pipe, Interceptor, Filter } = enhancers();
      const providers = [
        Rules,
        { provide: APP_GUARD, useClass: Guard },
        { provide: APP_PIPE, useClass: Pipe },
        { provide: APP_INTERCEPTOR, useClass: Interceptor },
        { provide: APP_FILTER, useClass: Filter },
      ];
      const imports = [moduleOf(wire({ providers }))];
      return allowThenDeny(t, Adapter, moduleOf({ imports, controllers: [Echo] }));
    },
    ALLOWED_THEN_DENIED,
  );

  twice(
    `${on} middleware runs once, with its dependencies`,
    (wire, t) => {
      const { Middleware } = enhancers();
      @Module(wire({ providers: [Rules, Middleware], controllers: [Echo] }))
      class Root {
        configure = (consumer) => consumer.apply(Middleware).forRoutes(Echo);
      }
      return allowThenDeny(t, Adapter, Root);
    },
    [true, false].map((allows) => [[200, "hi"], [`Middleware ${allows}`]]),
  );

  twice(
    `${on} a request-scoped provider is one for each request, in guards, providers and controllers`,
    async (wire, t) => {
      let count = 0;
      @Injectable({ scope: Scope.REQUEST })
      class Session {
        id = ++count;
        constructor(readonly rules: Rules) {}
      }
      @Injectable({ scope: Scope.REQUEST })
      class Cart {
        constructor(readonly session: Session) {}
      }
      @Injectable()
      class Audit {
        constructor(readonly session: Session) {}
        canActivate = () => events.push(this.session.id);
      }
      @Controller()
      class Shop {
        constructor(
          readonly cart: Cart,
          readonly audit: Audit,
        ) {}
        @Get()
        @UseGuards(Audit)
        show() {
          return [this.cart.session.id, this.audit.session.id];
        }
      }
      const providers = [Rules, Session, Cart, stays(Audit)];
      const { get } = await serve(t, Adapter, moduleOf(wire({ providers, controllers: [Shop] })));
      return [await get("/"), await get("/"), events];
    },
    [
      [200, "[1,1]"],
      [200, "[2,2]"],
      [1, 2],
    ],
  );

  twice(
    `${on} a request-scoped provider is given the request, and one from another module`,
    async (wire, t) => {
      @Injectable({ scope: Scope.REQUEST })
      class Session {
        constructor(@Inject(REQUEST) readonly request) {}
      }
      @Injectable({ scope: Scope.REQUEST })
      class Cart {
        constructor(readonly session: Session) {}
      }
      @Controller()
      class Shop {
        constructor(
          readonly cart: Cart,
          readonly session: Session,
        ) {}
        @Get()
        show() {
          return [this.session.request.headers["x-user"], this.cart.session === this.session];
        }
      }
      const imports = [moduleOf(wire({ providers: [Session], exports: [Session] }))];
      const root = moduleOf(wire({ imports, providers: [Cart], controllers: [Shop] }));
      const { get } = await serve(t, Adapter, root);
      return Promise.all(["ada", "bob"].map((user) => get("/", { "x-user": user })));
    },
    [
      [200, '["ada",true]'],
      [200, '["bob",true]'],
    ],
  );
}

twice(
  "several global guards run in the order of the list",
  async (wire, t) => {
    const guard = (name) => ({
      provide: APP_GUARD,
      useFactory: () => ({ canActivate: () => events.push(name) }),
    });
    const providers = [guard("first"), guard("second"), guard("third")];
    await (
      await serve(t, ADAPTERS[0], moduleOf(wire({ providers, controllers: [Echo] })))
    ).get("/");
    return events;
  },
  ["first", "second", "third"],
);

twice(
  "a request-scoped provider is resolved once for each context, and `get` refuses it",
  (wire) => {
    @Injectable({ scope: Scope.REQUEST })
    class Session {}
    return inside(wire({ providers: [Session] }), async (app) => {
      const [first, second] = [ContextIdFactory.create(), ContextIdFactory.create()];
      const session = await app.resolve(Session, first);
      return [
        session === (await app.resolve(Session, first)),
        session === (await app.resolve(Session, second)),
        await (async () => app.get(Session))().catch(() => "refused"),
      ];
    });
  },
  [true, false, "refused"],
);
