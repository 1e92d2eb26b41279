/** Presses Run in the sandbox with this id, and gives what it shows at the end. */
export async function runSandbox(page, id) {
  return page.$eval(`lab-sandbox[id="${id}"]`, async (sandbox) => {
    await customElements.whenDefined('lab-sandbox');
    const ended = new Promise((resolve) => {
      new MutationObserver((_changes, observer) => {
        if (sandbox.dataset.state === 'running') return;
        observer.disconnect();
        resolve();
      }).observe(sandbox, { attributeFilter: ['data-state'] });
    });
    sandbox.querySelector('[data-action=run]').click();
    await ended;
    return {
      state: sandbox.dataset.state,
      verdict: sandbox.dataset.verdict,
      lines: [...sandbox.querySelector('[role=log]').children].map((line) => line.textContent),
      details: [...sandbox.querySelectorAll('.lab-notices, .lab-verdict')]
        .map((part) => part.textContent)
        .join('\n'),
    };
  });
}

export async function selectTab(page, id, name) {
  await page.$eval(`lab-sandbox[id="${id}"] [data-tab="${name}"]`, (tab) => tab.click());
}
