import { SigmaWidget } from "./widget/element.js";

customElements.define("sigma-widget", SigmaWidget);
