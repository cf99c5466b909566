// node firefox_smoke.mjs FIREFOX SITE_URL LINKED TYPED
// Opens a permalink, types, leaves and comes back, and prints what the page showed as JSON.
import puppeteer from "puppeteer-core";

const [executablePath, site, linked, typed] = process.argv.slice(2);
const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.setViewport({ width: 1280, height: 900 });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));

  async function resultFor(text) {
    await page.waitForFunction(
      (wanted) =>
        new URLSearchParams(location.search).get("p") === wanted &&
        document.querySelector("sigma-widget[data-state=live] [name=p]")?.value === wanted,
      {},
      text,
    );
    return page.$eval("[data-image=first_pass]", (result) => result.dataset.value);
  }

  await page.goto(`${site}explore/?p=${linked}`);
  await page.evaluate(() => (window.isFirstLoad = true));
  const results = [await resultFor(linked)];

  await page.$eval("[name=p]", (field) => (field.focus(), field.select()));
  await page.keyboard.type(typed);
  results.push(await resultFor(typed));

  await page.click(".md-header .md-logo");
  await page.waitForFunction((home) => location.href === home, {}, site);
  await page.evaluate(() => history.back());
  results.push(await resultFor(typed));

  const reloaded = await page.evaluate(() => !window.isFirstLoad);
  console.log(JSON.stringify({ results, reloaded, errors }));
} finally {
  await browser.close();
}
