// The API reference: Swagger UI from the jar, loaded at the first visit.
import { authorization } from "../api/token.js";
import { byId, element } from "../ui/dom.js";
import { Task } from "../ui/task.js";

const ASSETS = "webjars/swagger-ui";
const RANGES = { "application/*": "application/json", "multipart/*": "multipart/form-data" };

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
    plugins: [plainForms, everyType],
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
 * Swagger UI lists a form's files last, fills every field with a made-up value and sends those that are emptied. The
 * service would rightly refuse the mixture. Here the files come first, and only what is filled in is sent.
 */
function plainForms() {
  const RequestBody =
    (Original, { React }) =>
    (props) =>
      React.createElement(Original, {
        ...props,
        requestBody: filesFirst(props.requestBody),
        fn: withoutSamples(props.fn),
      });
  return { components: { ParameterIncludeEmpty: () => null }, wrapComponents: { RequestBody } };
}

/** The contract spells some media types for client generators, and names a server for them first. People get the plain forms. */
function everyType() {
  const plain = (key, value) => {
    if (key === "servers") return [{ url: new URL(".", location.href).href }];
    if (value?.["x-content"]) return { ...value, content: { ...value.content, ...value["x-content"] } };
    if (key !== "content") return value;
    return Object.fromEntries(Object.entries(value).map(([type, body]) => [RANGES[type] ?? type, body]));
  };
  const updateJsonSpec = (update) => (contract) => update(JSON.parse(JSON.stringify(contract), plain));
  return { statePlugins: { spec: { wrapActions: { updateJsonSpec } } } };
}

function filesFirst(requestBody) {
  return requestBody.updateIn(["content", "multipart/form-data", "schema", "properties"], (fields) =>
    fields?.sortBy((field) => field.get("format") !== "binary"),
  );
}

/** The value of a form's field is asked for with `false` as the media type. */
function withoutSamples(fn) {
  const empty = (schema) => (fn.getSchemaObjectType(schema) === "array" ? [] : "");
  return {
    ...fn,
    getSampleSchema: (schema, type, ...rest) =>
      type === false ? empty(schema) : fn.getSampleSchema(schema, type, ...rest),
  };
}
