import { serve } from "./serve.js";

const { app, url } = await serve();
for (const tenant of app.config.tenants) console.log(`Taking orders at ${url}/${tenant}/orders`);
console.log(`Health is at ${url}/health`);
