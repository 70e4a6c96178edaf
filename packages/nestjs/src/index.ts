export { SpecwireModule } from "./module.js";
