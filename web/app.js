import { render } from "lit-html";
import { startEngine } from "./engine/client.js";
import { fetchWasm } from "./engine/wasm.js";
import { createPage } from "./panels/page.js";
import { createArrival } from "./sharing/arrival.js";
import { carriedFile } from "./sharing/carried.js";
import { createApp } from "./state/app.js";
import { followTheme, systemTheme } from "./ui/theme.js";
import { views } from "./views/index.js";

const wasm = () => carriedFile("firebreak.wasm") ?? fetchWasm(new URL("firebreak.wasm", document.baseURI));
const engine = startEngine({ wasm });
// Opening the first scenario meets the same failure, and shows it.
engine.ready.catch(() => {});

const app = createApp(engine, systemTheme());
const arrival = createArrival(app);
const page = createPage(app, views, arrival);
followTheme(app.store);
app.store.subscribe(() => render(page.render(app.store.get()), document.body));
arrival.start();
