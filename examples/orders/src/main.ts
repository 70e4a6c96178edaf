import { serve } from "./serve.js";

const { url } = await serve();
console.log(`Taking orders at ${url}/orders`);
