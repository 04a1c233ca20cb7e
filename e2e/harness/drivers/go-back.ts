/** Goes back by script: these drivers' own commands wait for a load that a cached page never fires. */
export async function goBack(run: (expression: string) => Promise<unknown>): Promise<void> {
  const from = await run('setTimeout(() => history.back()), location.href');
  // Firefox may show a blank document on the way to a page that loads afresh.
  const onTheWay = JSON.stringify([from, 'about:blank']);
  const arrived = `!${onTheWay}.includes(location.href) && document.readyState === 'complete'`;
  const deadline = Date.now() + 10_000;
  // Evaluating fails while the documents change places.
  while (!(await run(arrived).catch(() => false))) {
    if (Date.now() > deadline) throw new Error(`Could not go back from ${from}`);
  }
}
