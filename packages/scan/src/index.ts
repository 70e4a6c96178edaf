export { scan, type Row } from "./scan.js";
