import { showDefinitionsInPlace } from "./reading/definitions.js";
import { SigmaWidget } from "./widget/element.js";

customElements.define("sigma-widget", SigmaWidget);
showDefinitionsInPlace();
