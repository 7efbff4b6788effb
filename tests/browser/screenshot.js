// Retakes the README's picture from the sample.
import { join } from "node:path";
import { assess, launch, open, repository } from "./pages.js";

const file = (name) => join(repository, "samples", name);
const sample = ["--model", file("building.ifc"), "--survey", file("readings.csv"), "--loads", file("loads.csv"), "--default", "sway=none"];
const browser = await launch();
const { page } = await open(browser, assess(...sample).path, { viewport: { width: 1360, height: 900 }, deviceScaleFactor: 1.25 });
const { y, height } = await page.locator("#overview").boundingBox();
await page.screenshot({ path: join(repository, "docs/images/report.png"), clip: { x: 0, y: 0, width: 1360, height: y + height + 13 } });
await browser.close();
