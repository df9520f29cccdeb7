// Measures the playground: node src/test/node/speed.mjs CHROMIUM PAGE. It is a benchmark, and no test runs it.
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const TEN_LINES = `data Tree a = Leaf | Node (Tree a) a (Tree a)
insert x Leaf = Node Leaf x Leaf
insert x (Node l v r)
  | x < v = Node (insert x l) v r
  | otherwise = Node l v (insert x r)
toList Leaf = []
toList (Node l v r) = toList l ++ [v] ++ toList r
fromList xs = foldr insert Leaf xs
sorted xs = toList (fromList xs)
smallest xs = head (sorted xs)`;

const median = (times) => Math.round(times.sort((a, b) => a - b)[times.length >> 1]);
const browser = await chromium.launch({
  executablePath: process.argv[2],
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
});

const [plain, linked, updates] = [[], [], []];
for (let run = 0; run < 14; run++) {
  const page = await browser.newPage();
  // A new tab keeps the processors busy for a while, whatever page it is to show.
  await page.waitForTimeout(1500);
  await page.addInitScript(() => {
    /** Resolves with the time of the first frame that shows some types. */
    window.shown = (text) => new Promise((resolve) => {
      const watch = new MutationObserver(() => {
        if (!document.querySelector(".types")?.textContent.includes(text)) return;
        watch.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      });
      watch.observe(document, { childList: true, subtree: true });
    });
    window.firstResult = window.shown("::");
  });
  const link = run % 2 ? `#source=${encodeURIComponent("twice f x = f (f x)")}` : "";
  await page.goto(pathToFileURL(process.argv[3]).href + link);
  (link ? linked : plain).push(await page.evaluate(() => window.firstResult));
  for (let edit = 0; link && edit < 9; edit++) {
    updates.push(await page.evaluate(async ([program, name]) => {
      await new Promise((resolve) => setTimeout(resolve, 150));
      const area = document.querySelector("[name=source]");
      const [start, end] = [performance.now(), window.shown(name)];
      area.value = program.replace("smallest", name);
      area.dispatchEvent(new Event("input", { bubbles: true }));
      return (await end) - start;
    }, [TEN_LINES, `least${edit}`]));
  }
  await page.close();
}
console.log(`first result ${median(plain)} ms, and ${median(linked)} ms from a link; update of a ten-line program ${median(updates)} ms (medians)`);
await browser.close();
