// The API reference: Swagger UI from the jar, loaded at the first visit.
import { authorization } from "../api/token.js";
import { byId, element } from "../ui/dom.js";
import { Task } from "../ui/task.js";

const ASSETS = "webjars/swagger-ui";

export function createReference() {
  const task = new Task(byId("reference-task"));
  const scheme = matchMedia("(prefers-color-scheme: dark)");
  const followScheme = () => document.documentElement.classList.toggle("dark-mode", scheme.matches);
  scheme.addEventListener("change", followScheme);
  followScheme();
  return { show: () => byId("swagger").hasChildNodes() || task.run("Loading", start) };
}

async function start(signal) {
  await Promise.all([
    load("link", { rel: "stylesheet", href: `${ASSETS}/swagger-ui.css` }),
    load("script", { src: `${ASSETS}/swagger-ui-bundle.js` }),
  ]);
  signal.throwIfAborted();
  globalThis.SwaggerUIBundle({
    domNode: byId("swagger"),
    url: new URL("openapi.yaml", location.href).href,
    validatorUrl: null,
    defaultModelsExpandDepth: 0,
    plugins: [emptyFormFields],
    requestInterceptor: (request) => Object.assign(request, { headers: { ...authorization(), ...request.headers } }),
    // Keeps the page's token out of the curl command that is displayed.
    showMutatedRequest: false,
  });
}

function load(tag, attributes) {
  return new Promise((resolve, reject) => {
    const error = () => reject(new Error("Swagger UI could not be loaded"));
    document.head.append(element(tag, { ...attributes, load: resolve, error }));
  });
}

/**
 * Swagger UI fills each field of a form with a made-up value, and the service would rightly refuse the mixture. It
 * asks for such a value with `false` as the media type.
 */
function emptyFormFields() {
  return {
    wrapComponents: {
      RequestBody:
        (Original, { React }) =>
        (props) => {
          const getSampleSchema = (schema, mediaType, ...rest) =>
            mediaType === false ? "" : props.fn.getSampleSchema(schema, mediaType, ...rest);
          return React.createElement(Original, { ...props, fn: { ...props.fn, getSampleSchema } });
        },
    },
  };
}
