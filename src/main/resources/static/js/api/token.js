// The bearer token, which is kept for this tab alone, and the dialog that asks for it.
import { byId } from "../ui/dom.js";

// Services under different prefixes share an origin, but not a token.
const KEY = `framelet-token:${new URL(".", location.href).pathname}`;
let token = withStorage((storage) => storage.getItem(KEY)) ?? "";
let asking = null;

/** A browser may forbid storage. The token then lasts until the page is reloaded. */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

export function hasToken() {
  return token !== "";
}

export function authorization() {
  return hasToken() ? { Authorization: `Bearer ${token}` } : {};
}

/** Resolves to whether a token was given. Callers that ask at the same time share one dialog. */
export function askForToken(reason) {
  asking ??= new Promise((resolve) => {
    const dialog = byId("token-dialog");
    byId("token-reason").textContent = `${reason} It is kept until this tab is closed.`;
    byId("token").value = token;
    dialog.returnValue = "";
    dialog.addEventListener(
      "close",
      () => {
        const saved = dialog.returnValue === "save";
        if (saved) {
          token = byId("token").value.trim();
          withStorage((storage) => storage.setItem(KEY, token));
        }
        asking = null;
        resolve(saved && hasToken());
      },
      { once: true },
    );
    dialog.showModal();
    byId("token").select();
  });
  return asking;
}
