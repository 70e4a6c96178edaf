import { NestFactory } from "@nestjs/core";
import { AppModule } from "./app.module.js";

const app = await NestFactory.create(AppModule, { logger: ["error", "warn"] });
await app.enableShutdownHooks().listen(process.env.PORT ?? 3000, "127.0.0.1");
console.log(`Try: curl -H "x-visitor: Ada" ${await app.getUrl()}`);
