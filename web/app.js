import { render } from "lit-html";
import { startEngine } from "./engine/client.js";
import { fetchWasm } from "./engine/wasm.js";
import { createPage } from "./panels/page.js";
import { createApp } from "./state/app.js";
import { followTheme, systemTheme } from "./ui/theme.js";
import { views } from "./views/index.js";

const engine = startEngine({ wasm: () => fetchWasm(new URL("firebreak.wasm", document.baseURI)) });
// Opening the first scenario meets the same failure, and shows it.
engine.ready.catch(() => {});

const app = createApp(engine, systemTheme());
const page = createPage(app, views);
followTheme(app.store);
app.store.subscribe(() => render(page.render(app.store.get()), document.body));
app.open(app.store.get().scenario);
