export { SpecwireModule } from "./module.js";
export { provided } from "./provided.js";
export { withConfig } from "./with-config.js";
