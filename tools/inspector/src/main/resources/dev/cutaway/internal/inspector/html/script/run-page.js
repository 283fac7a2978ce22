import { pageData } from "./dom.js";
import { Inspector } from "./inspector.js";

new Inspector(pageData());
